package dev.patois.syntax;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Lowers a left-recursive rule of binary operators. */
public final class Operations {
  /** One application of an operator, as the parse tree has it. */
  public record Step<T>(T left, BinaryOp op, Token operator, T right) {}

  private Operations() {}

  /**
   * The chain for an expression. A long sum is a deep parse tree, so this loops down its left side.
   *
   * @param split takes an expression apart, or answers null if it is no operation
   */
  public static <T extends ParserRuleContext> Node chain(
      T expression, Source source, Function<T, @Nullable Step<T>> split, Function<T, Node> lower) {
    Deque<Step<T>> steps = new ArrayDeque<>();
    T leftmost = expression;
    for (Step<T> step = split.apply(leftmost); step != null; step = split.apply(leftmost)) {
      steps.push(step);
      leftmost = step.left;
    }
    Node first = lower.apply(leftmost);
    List<Node.Link> links = new ArrayList<>(steps.size());
    for (Step<T> step : steps) {
      links.add(new Node.Link(step.op, lower.apply(step.right), Spans.of(source, step.operator)));
    }
    return new Node.Chain(first, links, Spans.of(source, expression));
  }
}
