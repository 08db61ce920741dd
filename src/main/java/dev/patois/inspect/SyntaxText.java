package dev.patois.inspect;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.syntax.Lexeme;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints a shared tree or its tokens, one a line. Nothing here recurses. */
public final class SyntaxText {
  /** Graphviz refuses a string of more than 16,384 bytes, and nobody could read one. */
  private static final int MOST_IN_LABEL = 200;

  private SyntaxText() {}

  /** Each node under its parent, with the field that holds it, its plain fields and its place. */
  public static void tree(Node root, Appendable out) throws IOException {
    Places places = new Places();
    for (Outline entry : Outline.of(root)) {
      String role = entry.role().isEmpty() ? "" : entry.role() + ": ";
      out.append("  ".repeat(entry.depth())).append(role).append(label(entry.node()));
      out.append(" @").append(places.range(entry.node().span())).append('\n');
    }
  }

  /** The tree as a Graphviz graph. */
  public static void dot(Node root, Appendable out) throws IOException {
    out.append("digraph ast {\n  ordering=out;\n  node [shape=box];\n");
    List<Outline> entries = Outline.of(root);
    for (int i = 0; i < entries.size(); i++) {
      Outline entry = entries.get(i);
      out.append("  n" + i + dotLabel(label(entry.node())));
      if (entry.parent() >= 0) {
        out.append("  n" + entry.parent() + " -> n" + i + dotLabel(entry.role()));
      }
    }
    out.append("}\n");
  }

  /** Each token's place, type and text, with tabs between them. */
  public static void tokens(List<Lexeme> lexemes, Appendable out) throws IOException {
    Places places = new Places();
    for (Lexeme lexeme : lexemes) {
      out.append(places.range(lexeme.span())).append('\t').append(lexeme.type()).append('\t');
      out.append(quoted(lexeme.span().text())).append('\n');
    }
  }

  private static String label(Node node) {
    StringBuilder label = new StringBuilder(node.getClass().getSimpleName());
    for (Map.Entry<String, Object> field : Trees.fields(node).entrySet()) {
      Object value = field.getValue();
      if (!(value instanceof Node || value instanceof List)) {
        label.append(' ').append(field.getKey()).append('=');
        label.append(value instanceof String text ? quoted(text) : value);
      }
    }
    return label.toString();
  }

  /** A JSON string, with the controls that JSON lets through escaped too, for terminals' sake. */
  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char next : JsonStringEncoder.getInstance().quoteAsString(text)) {
      if (Character.isISOControl(next)) {
        quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) next));
      } else {
        quoted.append(next);
      }
    }
    return quoted.append('"').toString();
  }

  /** Graphviz gives a meaning to backslashes and to HTML entities in a label. */
  private static String dotLabel(String text) {
    boolean isLong = text.codePointCount(0, text.length()) > MOST_IN_LABEL;
    String shown =
        isLong ? text.substring(0, text.offsetByCodePoints(0, MOST_IN_LABEL)) + "…" : text;
    String escaped = shown.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    return " [label=\"" + escaped + "\"];\n";
  }
}
