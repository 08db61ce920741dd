package dev.patois.cli;

import dev.patois.engine.Syntax.Reading;
import dev.patois.inspect.SyntaxJson;
import dev.patois.inspect.SyntaxText;
import dev.patois.runtime.Limits;
import dev.patois.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code patois parse}. */
@Command(
    description = "Print the shared syntax tree, or the tokens, and run nothing.",
    customSynopsis = "patois parse [-d NAME] [OPTIONS] (FILE | -e EXPR)",
    footer = {
      "  patois parse -d betty -e '1 + 2 * x'",
      "  patois parse --format dot song.rock | dot -Tsvg > song.svg"
    })
final class ParseCommand extends Subcommand {
  /** What to print. */
  enum Format {
    TREE,
    JSON,
    DOT,
    TOKENS
  }

  @Spec private CommandSpec command = CommandSpec.create();
  @Mixin private DialectOptions dialect = new DialectOptions();
  @Mixin private LimitOptions limitOptions = new LimitOptions();
  @Mixin private EncodingOptions encoding = new EncodingOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "tree (the default), json, dot or tokens.")
  private Format format = Format.TREE;

  @Option(
      names = {"-e", "--expression"},
      paramLabel = "EXPR",
      parameterConsumer = NextWord.class,
      description = "An expression, or statements, as eval reads them. It may start with - or @.")
  private @Nullable String expression;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A program; - is standard input.")
  private @Nullable Path file;

  @Override
  void configure(CommandLine parser) {
    parser.setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Override
  int run(Console console) throws IOException {
    Reading reading = read(limitOptions.limits(), console);
    if (format == Format.TOKENS) {
      // Tokens help most when the source does not parse, so they come before its errors.
      SyntaxText.tokens(reading.parse().lexemes(), console.out());
    }
    var tree = reading.whole().body();
    switch (format) {
      case TREE -> SyntaxText.tree(tree, console.out());
      case JSON -> SyntaxJson.write(tree, console.out());
      case DOT -> SyntaxText.dot(tree, console.out());
      case TOKENS -> {}
    }
    return ExitStatus.SUCCESS;
  }

  private Reading read(Limits limits, Console console) throws IOException {
    if (expression != null && file == null) {
      return dialect.language().syntax().formula(Source.of("<expr>", expression), limits);
    }
    if (file != null && expression == null) {
      SourceFile read = SourceFile.read(file, dialect, encoding, limits, console);
      return read.language().syntax().program(read.source(), limits);
    }
    throw new ParameterException(command.commandLine(), "expected either a FILE or -e EXPR");
  }

  /** Left to itself, picocli refuses a value that resembles an option, as {@code -depth} does. */
  static final class NextWord implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> remaining, ArgSpec option, CommandSpec command) {
      if (remaining.isEmpty() || option.getValue() != null) {
        throw new ParameterException(command.commandLine(), "expected one expression after -e");
      }
      option.setValue(remaining.pop());
    }
  }
}
