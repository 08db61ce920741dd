package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.DialectOptions;
import dev.patois.cli.options.EncodingOptions;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.VariableOptions;
import dev.patois.engine.Language;
import dev.patois.repl.PipedEntries;
import dev.patois.repl.Repl;
import dev.patois.repl.TerminalEntries;
import dev.patois.runtime.host.Environment;
import java.io.IOException;
import java.util.Objects;

/** {@code patois repl}. */
public final class ReplCommand extends Subcommand {
  private final DialectOptions dialect = new DialectOptions(usage);
  private final VariableOptions variables = new VariableOptions(usage);
  private final LimitOptions limits = new LimitOptions(usage);
  private final EncodingOptions encoding = new EncodingOptions(usage);

  public ReplCommand() {
    usage
        .description(
            "Start a prompt that keeps its variables and functions.",
            "Type :help there for its commands. The limits apply to each entry.")
        .synopsis("patois repl -d NAME [OPTIONS]")
        .examples("  patois repl -d rockstar", "  patois repl -d betty --var n=2 < entries.txt");
  }

  @Override
  public int run(Console console) throws IOException {
    Language language = dialect.languageOfInput(encoding, console);
    Environment environment =
        console
            .interactive(encoding.charset())
            .withVariables(variables.values())
            .withLimits(limits.limits());
    Repl repl = new Repl(language, environment, console.out(), console::report, console.palette());
    if (!console.isTerminal()) {
      boolean succeeded =
          repl.run(
              new PipedEntries(Objects.requireNonNull(environment.input()), environment.limits()));
      return succeeded ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
    }
    console.report("Type :help for help, and :quit or Ctrl-D to leave.\n");
    try (TerminalEntries entries = new TerminalEntries(console.out())) {
      repl.run(entries);
    }
    return ExitStatus.SUCCESS;
  }
}
