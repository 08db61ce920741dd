package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.DialectOptions;
import dev.patois.cli.options.EncodingOptions;
import dev.patois.cli.options.Given;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.SourceFile;
import dev.patois.engine.Syntax.Reading;
import dev.patois.inspect.SyntaxJson;
import dev.patois.inspect.SyntaxText;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Stack;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** {@code patois parse}. */
public final class ParseCommand extends Subcommand {
  /** What to print. */
  enum Format {
    TREE,
    JSON,
    DOT,
    TOKENS
  }

  private final DialectOptions dialect = new DialectOptions(usage);
  private final LimitOptions limitOptions = new LimitOptions(usage);
  private final EncodingOptions encoding = new EncodingOptions(usage);

  private final Given<Format> format =
      usage.option("--format FORMAT", Format.class, "tree (the default), json, dot or tokens.");

  private final Given<String> expression =
      usage.option(
          "-e --expression EXPR",
          new NextWord(),
          "An expression, or statements, as eval reads them. It may start with - or @.");

  private final Given<Path> file =
      usage.parameter("FILE", "0..1", Path.class, "A program; - is standard input.");

  public ParseCommand() {
    usage
        .description("Print the shared syntax tree, or the tokens, and run nothing.")
        .synopsis("patois parse [-d NAME] [OPTIONS] (FILE | -e EXPR)")
        .examples(
            "  patois parse -d betty -e '1 + 2 * x'",
            "  patois parse --format dot song.rock | dot -Tsvg > song.svg");
  }

  @Override
  public void configure(CommandLine parser) {
    parser.setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Override
  public int run(Console console) throws IOException {
    Reading reading = read(limitOptions.limits(), console);
    if (format.or(Format.TREE) == Format.TOKENS) {
      // Tokens help most when the source does not parse, so they come before its errors.
      SyntaxText.tokens(reading.parse().lexemes(), console.out());
    }
    var tree = reading.whole().body();
    switch (format.or(Format.TREE)) {
      case TREE -> SyntaxText.tree(tree, console.out());
      case JSON -> SyntaxJson.write(tree, console.out());
      case DOT -> SyntaxText.dot(tree, console.out());
      case TOKENS -> {}
    }
    return ExitStatus.SUCCESS;
  }

  private Reading read(Limits limits, Console console) throws IOException {
    if (expression.isPresent() && file.isAbsent()) {
      Source source = Source.of("<expr>", expression.get());
      return dialect.languageOf(source, console).syntax().formula(source, limits);
    }
    if (file.isPresent() && expression.isAbsent()) {
      SourceFile read = SourceFile.read(file.get(), dialect, encoding, limits, console);
      return read.language().syntax().program(read.source(), limits);
    }
    throw new ParameterException(usage.parser(), "expected either a FILE or -e EXPR");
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
