package dev.patois.language.rockstar.syntax.common;

import dev.patois.ast.Node;
import dev.patois.ast.Reach;
import dev.patois.ast.UnaryOp;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The trees that both versions build in the same way, so that equal meanings give equal trees. */
public final class Shapes {
  /** Joins the operands of a level that groups to the right. */
  public interface Joiner {
    Node join(Node left, int operator, Node right);
  }

  private Shapes() {}

  public static <T> List<Node> each(List<T> rules, Function<T, Node> lowering) {
    List<Node> nodes = new ArrayList<>(rules.size());
    for (T rule : rules) {
      nodes.add(lowering.apply(rule));
    }
    return nodes;
  }

  /** An {@code or}, which stops at a true operand, or an {@code and}. */
  public static Node logic(boolean stopsAt, List<Node> operands) {
    Node first = operands.get(0);
    Span span = first.span().to(operands.get(operands.size() - 1).span());
    return operands.size() == 1 ? first : new Node.ShortCircuit(stopsAt, operands, span);
  }

  public static Node nor(List<Node> operands) {
    return fromTheRight(operands, (left, i, right) -> not(logic(true, List.of(left, right))));
  }

  public static Node not(Node operand) {
    return new Node.Unary(UnaryOp.NOT, operand, operand.span());
  }

  public static Node fromTheRight(List<Node> operands, Joiner joiner) {
    Node result = operands.get(operands.size() - 1);
    for (int i = operands.size() - 2; i >= 0; i--) {
      result = joiner.join(operands.get(i), i, result);
    }
    return result;
  }

  public static Node outward(Node target, Node value, Span span) {
    return new Node.Assign(target, value, Reach.OUTWARD, span);
  }

  /** {@code build}, or with negative steps, {@code knock}. */
  public static Node build(Node variable, int steps, Span span) {
    Node.Builtin change =
        Node.Builtin.of("build", span, Node.Literal.number(String.valueOf(steps), span));
    return new Node.Modify(variable, change, Reach.OUTWARD, Reach.OUTWARD, span);
  }

  /** A number's digits, where a point may have had nothing after it. */
  public static String withoutLastDot(String digits) {
    return digits.endsWith(".") ? digits.substring(0, digits.length() - 1) : digits;
  }

  /** The name that a function prints under. */
  public static String label(String spelling, boolean isProper) {
    String joined = spelling.replace(' ', '_');
    return isProper ? joined.toUpperCase(Locale.ROOT) : joined.toLowerCase(Locale.ROOT);
  }

  /** A common name is one token, with spaces and perhaps comments in the middle. */
  public static String articleAndWord(String text) {
    int articleEnd = 0;
    while (Character.isLetter(text.charAt(articleEnd))) {
      articleEnd++;
    }
    int wordStart = text.length();
    while (" \t\u00A0)]}".indexOf(text.charAt(wordStart - 1)) < 0) {
      wordStart--;
    }
    return text.substring(0, articleEnd) + " " + text.substring(wordStart);
  }
}
