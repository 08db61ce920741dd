package dev.patois.cli;

import dev.patois.runtime.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code patois run}. */
@Command(
    description = {
      "Run a program.",
      "The file's extension picks the dialect. Options go before FILE, since everything after it"
          + " goes to the program."
    },
    footer = {
      "  patois run song.rock first second",
      "  patois run --timeout 5 -d betty-reference game.betty",
      "  echo 'Say 6 times 7' | patois run -d rockstar -"
    })
final class RunCommand extends Subcommand {
  @Mixin private DialectOptions dialect = new DialectOptions();
  @Mixin private VariableOptions variables = new VariableOptions();
  @Mixin private LimitOptions limitOptions = new LimitOptions();
  @Mixin private EncodingOptions encoding = new EncodingOptions();

  @Parameters(index = "0", paramLabel = "FILE", description = "The program; - is standard input.")
  private Path file = Path.of("");

  @Parameters(index = "1..*", paramLabel = "ARG", description = "The program's arguments.")
  private List<String> arguments = new ArrayList<>();

  @Override
  void configure(CommandLine parser) {
    parser.setStopAtPositional(true);
  }

  @Override
  int run(Console console) throws IOException {
    Limits limits = limitOptions.limits();
    SourceFile program = SourceFile.read(file, dialect, encoding, limits, console);
    var environment = console.interactive().withVariables(variables.values()).withLimits(limits);
    program
        .language()
        .compileProgram(program.source(), limits)
        .run(environment.withArguments(arguments));
    return ExitStatus.SUCCESS;
  }
}
