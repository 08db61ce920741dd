package dev.patois.language.piklib.syntax;

import dev.patois.ast.Node;
import dev.patois.source.Diagnostic;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Keeps what is sound of an object file that has syntax errors, as the engines do. */
public final class Salvage {
  private final NavigableMap<Integer, Diagnostic> errors = new TreeMap<>();

  private Salvage(List<Diagnostic> found) {
    found.forEach(error -> errors.put(error.span().start(), error));
  }

  /**
   * The file with each broken property replaced by a report of its mistake and code that does
   * nothing. Null if the tree is not an object file's.
   */
  public static @Nullable Node of(Node file, List<Diagnostic> errors) {
    return file instanceof Node.Block block && isObjectFile(block)
        ? new Salvage(errors).file(block)
        : null;
  }

  private static boolean isObjectFile(Node.Block file) {
    List<Node> statements = file.statements();
    return !statements.isEmpty()
        && statements.get(statements.size() - 1) instanceof Node.Builtin last
        && last.name().equals("load");
  }

  private Node file(Node.Block file) {
    List<Node> statements = new ArrayList<>();
    for (Node statement : file.statements()) {
      statements.add(statement instanceof Node.Builtin call ? declaration(call) : statement);
    }
    errors.values().forEach(error -> statements.add(statements.size() - 1, report(error)));
    return new Node.Block(statements, false, file.span());
  }

  private Node declaration(Node.Builtin call) {
    List<Node> parts = new ArrayList<>(call.arguments());
    for (int i = 1; i + 1 < parts.size(); i += 2) {
      Span span = parts.get(i + 1).span();
      Map<Integer, Diagnostic> inside =
          errors.subMap(parts.get(i).span().start(), true, span.end(), true);
      if (!inside.isEmpty()) {
        Node nothing = new Node.Quote(Node.Block.of(span), null, span);
        parts.set(i + 1, Node.Block.of(span, report(inside.values().iterator().next()), nothing));
        inside.clear();
      }
    }
    return new Node.Builtin(call.name(), parts, call.span());
  }

  private static Node report(Diagnostic error) {
    return Node.Builtin.of(
        "mistake", error.span(), Node.Literal.verbatim(error.message(), error.span()));
  }
}
