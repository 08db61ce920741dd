package dev.patois.language.betty.advice;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.Draft;
import dev.patois.source.Edit;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import java.util.ArrayList;
import java.util.List;

/** The Betty that parses, but means something else than it does in C, JavaScript or Python. */
final class BettyWarnings {
  private final List<Warning> warnings = new ArrayList<>();

  private BettyWarnings() {}

  static List<Warning> of(Draft draft) {
    BettyWarnings found = new BettyWarnings();
    Trees.walk(draft.tree(), found::visit);
    return found.warnings;
  }

  private boolean visit(Node node) {
    if (node instanceof Node.If choice) {
      for (Node.Branch branch : choice.branches()) {
        condition(branch.test());
        if (choice.otherwise() == null) {
          body(branch.body(), "if");
        }
      }
    } else if (node instanceof Node.Loop loop && loop.testsFirst()) {
      condition(loop.condition());
      if (!hasEffect(loop.condition()) && loop.step() == null) {
        body(loop.body(), "while");
      }
    } else if (node instanceof Node.Block block) {
      block.statements().forEach(this::statement);
    } else if (node instanceof Node.Chain chain) {
      comparisons(chain);
    }
    return true;
  }

  private void condition(Node test) {
    if (test instanceof Node.Assign store && store.value() instanceof Node.Literal) {
      Span between =
          test.span().source().span(store.target().span().end(), store.value().span().start());
      warnings.add(
          new Warning(
              test.span(),
              "this condition assigns, and does not compare",
              "write '==' to compare",
              Edit.between(between, between.text().replace("=", "=="))));
    }
  }

  private void body(Node body, String keyword) {
    Span span = body.span();
    if (span.end() == span.start() + 1 && span.text().equals(";")) {
      warnings.add(
          new Warning(
              span,
              "this ';' is the whole body of the '" + keyword + "'",
              "remove the ';'",
              new Edit(span, "")));
    }
  }

  private void statement(Node statement) {
    if (statement instanceof Node.Chain chain
        && chain.links().size() == 1
        && chain.first() instanceof Node.Name
        && chain.links().get(0).op() == BinaryOp.EQUAL) {
      Span operator = chain.links().get(0).span();
      warnings.add(
          new Warning(
              operator,
              "the result of this comparison is not used",
              "write '=' to assign",
              new Edit(operator, "=")));
    }
  }

  private void comparisons(Node.Chain chain) {
    for (int i = 1; i < chain.links().size(); i++) {
      Node.Link link = chain.links().get(i);
      if (isOrdering(link.op()) && isOrdering(chain.links().get(i - 1).op())) {
        warnings.add(
            new Warning(
                link.span(),
                "comparisons do not chain, so this compares true or false with a value",
                "write 'a < b && b < c'"));
        return;
      }
    }
  }

  private static boolean isOrdering(BinaryOp op) {
    return op == BinaryOp.LESS
        || op == BinaryOp.LESS_EQUAL
        || op == BinaryOp.GREATER
        || op == BinaryOp.GREATER_EQUAL;
  }

  /** Only the top of the condition is looked at, so that nested loops are not walked again. */
  private static boolean hasEffect(Node test) {
    return test instanceof Node.Chain chain
        ? !isPlain(chain.first())
            || !chain.links().stream().allMatch(link -> isPlain(link.operand()))
        : !isPlain(test);
  }

  private static boolean isPlain(Node node) {
    return node instanceof Node.Name || node instanceof Node.Literal;
  }
}
