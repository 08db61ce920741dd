package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.EncodingOptions;
import dev.patois.cli.options.SourceFile;
import dev.patois.engine.Language;
import dev.patois.inspect.Comparison;
import dev.patois.inspect.ProgramRuns;
import dev.patois.inspect.RunsReport;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** {@code patois compare}. */
public final class CompareCommand extends InspectingCommand {
  /** A program may well loop for ever in a dialect that it was not written for. */
  private static final Limits PROGRAM_LIMITS = Limits.DEFAULT.withTimeout(Duration.ofSeconds(10));

  private final EncodingOptions encoding = new EncodingOptions(usage);

  public CompareCommand() {
    usage
        .description(
            "Run a program under every dialect, or an expression under every dialect's modules.",
            "A FILE is run by each dialect that can parse it, with the same standard input, for at"
                + " most 10 seconds unless --timeout says otherwise. An EXPR is parsed once, and"
                + " keeps the library and the names of the dialect that -d gives.")
        .synopsis("patois compare [OPTIONS] (FILE | -d NAME EXPR)")
        .examples(
            "  patois compare song.rock < input.txt",
            "  patois compare -d betty '2 + \"3\"'",
            "  patois compare -d blizzard --json '7 / 2'");
  }

  @Override
  public int run(Console console) throws IOException {
    String word = expression.required().text();
    if (!dialect.namesProgram(word)) {
      return super.run(console);
    }
    Limits allowed = limits.over(PROGRAM_LIMITS);
    SourceFile program = SourceFile.read(Path.of(word), dialect, encoding, allowed, console);
    Environment environment =
        console.interactive().withVariables(environment(console).variables()).withLimits(allowed);
    RunsReport report =
        new RunsReport(ProgramRuns.of(program.language(), program.source(), environment));
    console.out().write(json.get() ? report.json() + "\n" : report.text(console.palette()));
    return ExitStatus.SUCCESS;
  }

  @Override
  int show(Language language, Source source, Environment environment, Console console)
      throws IOException {
    Comparison comparison = Comparison.of(language, source, environment);
    console.out().write(json.get() ? comparison.json() + "\n" : comparison.text(console.palette()));
    return ExitStatus.SUCCESS;
  }
}
