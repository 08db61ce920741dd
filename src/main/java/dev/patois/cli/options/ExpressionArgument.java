package dev.patois.cli.options;

import dev.patois.cli.console.Errors;
import dev.patois.source.Source;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** An expression on the command line. It may look like an option, as {@code -depth} does. */
public final class ExpressionArgument {
  private final Usage usage;

  // A list, so that a second word gets a better message than picocli's.
  private final Given<List<String>> words;

  public ExpressionArgument(Usage usage) {
    this.usage = usage;
    words =
        usage.parameters(
            "[EXPR]", new AnyWord(), "An expression, or statements. It may start with - or @.");
  }

  /** Makes every argument that is not exactly an option's name an expression. */
  public static void allowIn(CommandLine parser) {
    parser.setUnmatchedOptionsArePositionalParams(true).setPosixClusteredShortOptionsAllowed(false);
  }

  /** The expression, if there is one. */
  public @Nullable Source source() {
    if (words.get().size() > 1) {
      CommandLine parser = usage.parser();
      throw new ParameterException(
          parser,
          words.get().stream()
              .filter(word -> word.matches("--?[a-zA-Z][-a-zA-Z]*(=.*)?"))
              .findFirst()
              .map(word -> Errors.unknownOption(word, parser))
              .orElse("expected one expression; put quotes around one that has spaces"));
    }
    return words.get().isEmpty() ? null : Source.of("<expr>", words.get().get(0));
  }

  /** The expression, for a command that cannot do without one. */
  public Source required() {
    Source source = source();
    if (source == null) {
      throw new ParameterException(usage.parser(), "expected an expression");
    }
    return source;
  }

  /** Left to itself, picocli keeps a word that resembles an option out of a list. */
  static final class AnyWord implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> remaining, ArgSpec words, CommandSpec command) {
      words.<List<String>>getValue().add(remaining.pop());
    }
  }
}
