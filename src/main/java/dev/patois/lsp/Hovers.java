package dev.patois.lsp;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.editing.Constants;
import dev.patois.editing.Document;
import dev.patois.engine.Answer;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import java.time.Duration;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** Shows the type and value of a constant expression. No variable, call or loop is evaluated. */
final class Hovers {
  private static final Limits TIGHT =
      Limits.DEFAULT
          .withMaxSteps(100_000)
          .withMaxValueSize(10_000)
          .withTimeout(Duration.ofSeconds(2));

  private Hovers() {}

  static @Nullable Hover at(Document document, int offset) {
    Node constant = new Constants(document).at(offset);
    if (constant == null) {
      return null;
    }
    // Plain text, so that nothing in a user's string is taken for markup.
    MarkupContent text = new MarkupContent(MarkupKind.PLAINTEXT, describe(constant, document));
    return new Hover(text, Positions.range(constant.span()));
  }

  private static String describe(Node constant, Document document) {
    try {
      Answer answer =
          document
              .language()
              .compile(new Program(constant, Program.Result.EXPRESSION))
              .run(Environment.EMPTY.withLimits(TIGHT));
      return answer.exists() ? answer.type() + ": " + answer.text() : answer.type();
    } catch (Failure failure) {
      return failure.first().kind().label() + " error: " + failure.first().message();
    }
  }
}
