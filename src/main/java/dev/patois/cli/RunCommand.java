package dev.patois.cli;

import dev.patois.engine.Language;
import dev.patois.runtime.Limits;
import dev.patois.source.Source;
import dev.patois.source.TextFiles;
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
    int mostBytes = EncodingOptions.mostBytes(limits);
    Language language;
    Source source;
    if (file.toString().equals("-")) {
      language = dialect.language();
      source = encoding.decode(Console.STDIN, console.in().readNBytes(mostBytes), language, limits);
    } else {
      byte[] bytes = TextFiles.bytes(file, mostBytes);
      language = dialect.languageOf(file.toString());
      source = encoding.decode(file.toString(), bytes, language, limits);
    }
    var environment = console.interactive().withVariables(variables.values()).withLimits(limits);
    language.compileProgram(source, limits).run(environment.withArguments(arguments));
    return ExitStatus.SUCCESS;
  }
}
