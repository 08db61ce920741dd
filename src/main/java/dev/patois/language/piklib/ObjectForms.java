package dev.patois.language.piklib;

import dev.patois.ast.Node;
import dev.patois.language.EditorFacts;
import dev.patois.language.Role;
import dev.patois.source.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names that built-ins take as text, which is how the tree holds objects. */
final class ObjectForms {
  private static final Set<String> CALLS = Set.of("call", "run named");
  private static final Set<String> MAKE_LOCALS = Set.of("@INT", "@DOUBLE", "@STRING", "@BOOL");

  private ObjectForms() {}

  static void visit(Node.Builtin builtin, EditorFacts.NameListener names) {
    List<Node> arguments = builtin.arguments();
    Node.Literal first = verbatim(arguments, 0);
    if (first != null && builtin.name().equals("declare")) {
      names.define(first.text(), Role.OBJECT, first.span(), builtin.span());
      for (int i = 1; i + 1 < arguments.size(); i += 2) {
        if (arguments.get(i) instanceof Node.Literal key) {
          property(first.text(), key, arguments.get(i + 1), names);
        }
      }
      names.openScope();
    } else if (first != null && MAKE_LOCALS.contains(builtin.name())) {
      names.define(first.text(), Role.VARIABLE, first.span(), first.span());
    } else if (first != null && CALLS.contains(builtin.name())) {
      names.mention(first.text(), Role.OBJECT, first.span());
    }
    Node.Literal method = verbatim(arguments, 1);
    if (method != null && builtin.name().startsWith("call")) {
      names.mention(method.text(), Role.METHOD, method.span());
    }
  }

  /** The key's span holds {@code OWNER:KEY}. A list as the value names a handler first. */
  private static void property(
      String owner, Node.Literal key, Node value, EditorFacts.NameListener names) {
    Span left = key.span();
    int colon = Math.min(left.start() + owner.length(), left.end() - 1);
    Span place = left.source().span(colon + 1, left.end());
    names.mention(owner, Role.OBJECT, left.source().span(left.start(), colon));
    names.define(key.text(), Role.PROPERTY, place, left.to(value.span()));
    Node.Literal handler = value instanceof Node.ListOf list ? verbatim(list.items(), 0) : null;
    if (handler != null) {
      names.mention(handler.text(), Role.OBJECT, handler.span());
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
