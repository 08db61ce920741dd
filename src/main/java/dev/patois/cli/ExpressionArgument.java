package dev.patois.cli;

import dev.patois.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** An expression on the command line. It may look like an option, as {@code -depth} does. */
final class ExpressionArgument {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  // A list, so that a second word gets a better message than picocli's.
  @Parameters(
      paramLabel = "[EXPR]",
      hideParamSyntax = true,
      parameterConsumer = AnyWord.class,
      description = "An expression, or statements. It may start with - or @.")
  private List<String> words = new ArrayList<>();

  /** Makes every argument that is not exactly an option's name an expression. */
  static void allowIn(CommandLine parser) {
    parser.setUnmatchedOptionsArePositionalParams(true).setPosixClusteredShortOptionsAllowed(false);
  }

  /** The expression, if there is one. */
  @Nullable Source source() {
    if (words.size() > 1) {
      CommandLine parser = command.commandLine();
      throw new ParameterException(
          parser,
          words.stream()
              .filter(word -> word.matches("--?[a-zA-Z][-a-zA-Z]*(=.*)?"))
              .findFirst()
              .map(word -> Errors.unknownOption(word, parser))
              .orElse("expected one expression; put quotes around one that has spaces"));
    }
    return words.isEmpty() ? null : Source.of("<expr>", words.get(0));
  }

  /** The expression, for a command that cannot do without one. */
  Source required() {
    Source source = source();
    if (source == null) {
      throw new ParameterException(command.commandLine(), "expected an expression");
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
