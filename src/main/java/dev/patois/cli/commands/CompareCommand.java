package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.engine.Language;
import dev.patois.inspect.Comparison;
import dev.patois.runtime.host.Environment;
import dev.patois.source.Source;
import java.io.IOException;

/** {@code patois compare}. */
public final class CompareCommand extends InspectingCommand {
  public CompareCommand() {
    usage
        .description(
            "Evaluate an expression under every dialect's modules.",
            "It is parsed once, and keeps the library and the names of the dialect that -d gives.")
        .synopsis("patois compare -d NAME [OPTIONS] EXPR")
        .examples(
            "  patois compare -d betty '2 + \"3\"'", "  patois compare -d blizzard --json '7 / 2'");
  }

  @Override
  int show(Language language, Source source, Environment environment, Console console)
      throws IOException {
    Comparison comparison = Comparison.of(language, source, environment);
    console.out().write(json.get() ? comparison.json() + "\n" : comparison.text(console.palette()));
    return ExitStatus.SUCCESS;
  }
}
