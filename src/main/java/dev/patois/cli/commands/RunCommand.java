package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.DialectOptions;
import dev.patois.cli.options.EncodingOptions;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.SourceFile;
import dev.patois.cli.options.Usage.Given;
import dev.patois.cli.options.VariableOptions;
import dev.patois.runtime.meter.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/** {@code patois run}. */
public final class RunCommand extends Subcommand {
  private final DialectOptions dialect = new DialectOptions(usage);
  private final VariableOptions variables = new VariableOptions(usage);
  private final LimitOptions limitOptions = new LimitOptions(usage);
  private final EncodingOptions encoding = new EncodingOptions(usage);

  private final Given<Path> file =
      usage.parameter("FILE", "1", Path.class, "The program; - is standard input.");

  private final Given<List<String>> arguments =
      usage.parameters("ARG", "0..*", String.class, "The program's arguments.");

  public RunCommand() {
    usage
        .description(
            "Run a program.",
            "The file's extension picks the dialect. Options go before FILE, since everything after it"
                + " goes to the program.")
        .examples(
            "  patois run song.rock first second",
            "  patois run --timeout 5 -d betty-reference game.betty",
            "  echo 'Say 6 times 7' | patois run -d rockstar -");
  }

  @Override
  public void configure(CommandLine parser) {
    parser.setStopAtPositional(true);
  }

  @Override
  public int run(Console console) throws IOException {
    Limits limits = limitOptions.limits();
    SourceFile program = SourceFile.read(file.get(), dialect, encoding, limits, console);
    var environment = console.interactive().withVariables(variables.values()).withLimits(limits);
    program
        .language()
        .compileProgram(program.source(), limits)
        .run(environment.withArguments(arguments.get()));
    return ExitStatus.SUCCESS;
  }
}
