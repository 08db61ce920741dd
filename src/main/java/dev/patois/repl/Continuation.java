package dev.patois.repl;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.ast.Trees;
import dev.patois.engine.Syntax.Reading;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.util.List;
import java.util.function.Function;

/** Decides whether an entry needs another line. It asks the grammar, whichever that is. */
final class Continuation {
  private final Function<Source, Reading> reader;

  Continuation(Function<Source, Reading> reader) {
    this.reader = reader;
  }

  boolean isUnfinished(String entry) {
    // With its line break, a line that cannot go on fails at that break and not at the end.
    String text = entry + "\n";
    try {
      Reading reading = read(text);
      List<Diagnostic> errors = reading.parse().errors();
      if (errors.isEmpty()) {
        return reading.program().result() != Program.Result.EXPRESSION && hasOpenBlock(text);
      }
      boolean endsInBlankLine = entry.substring(entry.lastIndexOf('\n') + 1).isBlank();
      return !endsInBlankLine && isAtEnd(errors.get(0).span(), reading.parse().lexemes(), text);
    } catch (Failure overLimit) {
      // More text cannot mend this, and running the entry will report it.
      return false;
    }
  }

  /** Whether an error is a string or comment that runs to the end, or has no code after it. */
  private static boolean isAtEnd(Span error, List<Lexeme> tokens, String text) {
    List<Lexeme> rest = tokens.stream().filter(it -> it.span().end() > error.start()).toList();
    if (!rest.isEmpty() && rest.stream().allMatch(it -> it.type().startsWith("UNCLOSED_"))) {
      return rest.get(rest.size() - 1).span().end() == text.length();
    }
    return error.start() == error.end()
        && rest.stream()
            .allMatch(it -> it.span().text().isBlank() || it.type().contains("COMMENT"));
  }

  /**
   * The end of the text closes a Rockstar block with no error. A block is open if it would take in
   * the code that came next, and the entry itself is code that is known to parse.
   */
  private boolean hasOpenBlock(String text) {
    Reading twice = read(text + text);
    return twice.parse().errors().isEmpty() && spansSeam(twice.program().body(), text.length());
  }

  private static boolean spansSeam(Node node, int seam) {
    boolean hasBody =
        node instanceof Node.If
            || node instanceof Node.Loop
            || node instanceof Node.ForEach
            || node instanceof Node.Lambda;
    if (hasBody && node.span().start() < seam) {
      return reaches(node, seam);
    }
    return Trees.children(node).stream().anyMatch(child -> spansSeam(child, seam));
  }

  private static boolean reaches(Node node, int seam) {
    return node.span().start() >= seam
        || Trees.children(node).stream().anyMatch(child -> reaches(child, seam));
  }

  private Reading read(String text) {
    return reader.apply(Source.of("<entry>", text));
  }
}
