package dev.patois.lsp;

import dev.patois.ast.Node;
import dev.patois.source.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names that built-ins take as text, which is how the tree holds objects. */
final class ObjectForms {
  private static final Set<String> CALLS = Set.of("call", "run named");
  private static final Set<String> MAKE_LOCALS = Set.of("@INT", "@DOUBLE", "@STRING", "@BOOL");

  private ObjectForms() {}

  static boolean isDeclaration(Node.Builtin builtin) {
    return builtin.name().equals("declare");
  }

  static void visit(Node.Builtin builtin, NameScope scope, Bindings bindings) {
    List<Node> arguments = builtin.arguments();
    Node.Literal first = verbatim(arguments, 0);
    if (first != null && isDeclaration(builtin)) {
      bindings.define(
          new Definition(first.text(), Role.OBJECT, first.span(), builtin.span()), scope);
      for (int i = 1; i + 1 < arguments.size(); i += 2) {
        if (arguments.get(i) instanceof Node.Literal key) {
          property(first.text(), key, arguments.get(i + 1), scope, bindings);
        }
      }
    } else if (first != null && MAKE_LOCALS.contains(builtin.name())) {
      bindings.define(new Definition(first.text(), Role.VARIABLE, first.span()), scope);
    } else if (first != null && CALLS.contains(builtin.name())) {
      bindings.mention(first.text(), first.span(), Role.OBJECT, scope);
    }
    Node.Literal method = verbatim(arguments, 1);
    if (method != null && builtin.name().startsWith("call")) {
      bindings.mention(method.text(), method.span(), Role.METHOD, scope);
    }
  }

  /** The key's span holds {@code OWNER:KEY}. A list as the value names a handler first. */
  private static void property(
      String owner, Node.Literal key, Node value, NameScope scope, Bindings bindings) {
    Span left = key.span();
    int colon = Math.min(left.start() + owner.length(), left.end() - 1);
    Span place = left.source().span(colon + 1, left.end());
    bindings.mention(owner, left.source().span(left.start(), colon), Role.OBJECT, scope);
    bindings.addProperty(
        new Definition(key.text(), Role.PROPERTY, place, left.to(value.span())), scope);
    Node.Literal handler = value instanceof Node.ListOf list ? verbatim(list.items(), 0) : null;
    if (handler != null) {
      bindings.mention(handler.text(), handler.span(), Role.OBJECT, scope);
    }
  }

  private static Node.@Nullable Literal verbatim(List<Node> nodes, int index) {
    return index < nodes.size()
            && nodes.get(index) instanceof Node.Literal literal
            && literal.form() == Node.Literal.Form.VERBATIM
        ? literal
        : null;
  }
}
