package dev.patois.lsp;

import dev.patois.ast.Node;
import dev.patois.editing.Callees;
import dev.patois.editing.Colours;
import dev.patois.editing.Constants;
import dev.patois.editing.Document;
import dev.patois.editing.Glossary;
import dev.patois.language.Role;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** Shows what a built-in does, or the type and value of a constant expression. */
final class Hovers {
  private Hovers() {}

  static @Nullable Hover at(Page page, int offset, Abilities client) {
    Document document = page.document();
    Constants constants = new Constants(document);
    Node constant = constants.at(offset);
    Colours.Coloured word = Colours.at(document, offset);
    List<Glossary.Topic> topics = word == null ? List.of() : topics(document, word);
    List<String> formats = client.list("textDocument.hover.contentFormat");
    boolean inMarkdown = !formats.isEmpty() && formats.get(0).equals(MarkupKind.MARKDOWN);
    if (word != null && !topics.isEmpty()) {
      String text =
          topics.stream()
              .map(topic -> describe(topic, inMarkdown))
              .collect(Collectors.joining("\n\n"));
      return new Hover(
          new MarkupContent(inMarkdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text),
          page.positions().range(word.span()));
    }
    if (constant == null) {
      return null;
    }
    // Plain text where it is taken, so that nothing in a user's string passes for markup.
    boolean takesPlainText = !inMarkdown || formats.contains(MarkupKind.PLAINTEXT);
    String value = constants.describe(constant);
    return new Hover(
        takesPlainText
            ? new MarkupContent(MarkupKind.PLAINTEXT, value)
            : new MarkupContent(MarkupKind.MARKDOWN, fenced(value)),
        page.positions().range(constant.span()));
  }

  private static List<Glossary.Topic> topics(Document document, Colours.Coloured word) {
    return switch (word.role()) {
      case FUNCTION, METHOD -> Callees.endingAt(document, word.span().end());
      case KEYWORD ->
          new Glossary(document.language())
              .find(Role.KEYWORD, word.span().text()).stream()
                  .filter(Glossary.Topic::isBuiltin)
                  .toList();
      default -> List.of();
    };
  }

  private static String describe(Glossary.Topic topic, boolean inMarkdown) {
    return (inMarkdown
            ? fenced(topic.usage())
                + "\n"
                + topic.description().replaceAll("[\\\\`*_<\\[&]", "\\\\$0")
            : topic.usage() + "\n" + topic.description())
        .strip();
  }

  private static String fenced(String code) {
    String fence = "```";
    while (code.contains(fence)) {
      fence += fence;
    }
    return fence + "\n" + code + "\n" + fence;
  }
}
