package dev.patois.language.piklib.library;

import static dev.patois.ast.BinaryOp.EQUAL;
import static dev.patois.ast.BinaryOp.GREATER;
import static dev.patois.ast.BinaryOp.GREATER_EQUAL;
import static dev.patois.ast.BinaryOp.LESS;
import static dev.patois.ast.BinaryOp.LESS_EQUAL;
import static dev.patois.ast.BinaryOp.NOT_EQUAL;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.runtime.Library;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Semantics;
import dev.patois.source.Fault;
import dev.patois.source.LookAlikes;
import dev.patois.source.Wording;
import dev.patois.value.BooleanValue;
import dev.patois.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tests of {@code @IF} and {@code @WHILE}, whose comparator is a value like any other. */
final class Comparisons {
  private Comparisons() {}

  static void define(Rules rules) {
    rules.builtin(
        "compare",
        Builtin.of(
            3,
            (values, context) -> compare(values[0], context.text(values[1]), values[2], context)));
    rules.builtin(
        "must be bool",
        Builtin.of(
            1,
            (values, context) -> {
              if (values[0] instanceof BooleanValue) {
                return values[0];
              }
              throw Fault.runtime(
                  "a test beside '&&' or '||' must be a BOOL, not " + context.typeName(values[0]));
            }));
  }

  private static Value compare(Value left, String comparator, Value right, Context context) {
    if (comparator.equals("?")) {
      return BooleanValue.of(context.typeName(left).equalsIgnoreCase(context.text(right)));
    }
    BinaryOp op = operator(comparator);
    if (op == null) {
      throw Fault.runtime(
          "unknown comparator "
              + Wording.quote(comparator)
              + "; use _, !_, <, <_, > or >_"
              + LookAlikes.hint(comparator));
    }
    return context.apply(op, left, right);
  }

  /** A comparator that is spelled out becomes the shared operator, which the compiler knows. */
  static Library.@Nullable Link link(Node.Builtin call, Semantics semantics) {
    List<Node> parts = call.arguments();
    BinaryOp op =
        parts.get(1) instanceof Node.Literal comparator ? operator(comparator.text()) : null;
    if (op == null || semantics.observer() != null) {
      return null;
    }
    Node comparison = Node.Chain.of(parts.get(0), op, parts.get(2), call.span());
    return new Library.Link(Builtin.unary((result, context) -> result), List.of(comparison));
  }

  private static @Nullable BinaryOp operator(String comparator) {
    return switch (comparator) {
      case "_", "'" -> EQUAL;
      case "!_", "!'", "<>" -> NOT_EQUAL;
      case "<" -> LESS;
      case "<_", "<'" -> LESS_EQUAL;
      case ">" -> GREATER;
      case ">_", ">'" -> GREATER_EQUAL;
      default -> null;
    };
  }
}
