package dev.patois.versions;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.ast.UnaryOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Writes a clause in a notation that belongs to no version, with every grouping in brackets. Two
 * clauses say the same if their glosses are equal.
 *
 * @param variables how to write each name and pronoun
 */
record Gloss(Function<Node, String> variables) {
  static final String NONE = "no statement of its own";

  static Gloss plain(UnaryOperator<String> names) {
    return new Gloss(node -> node instanceof Node.Name name ? names.apply(name.id()) : "<pronoun>");
  }

  String of(Node node) {
    if (node instanceof Node.Branch branch) {
      return "if " + value(branch.test());
    } else if (node instanceof Node.Loop loop) {
      return "while " + value(loop.condition());
    } else if (node instanceof Node.ForEach loop) {
      return "for " + value(loop.item()) + " in " + value(loop.source());
    } else if (node instanceof Node.Assign assign) {
      return assign.value() instanceof Node.Lambda function
          ? "function " + call(value(assign.target()), function.parameters())
          : value(assign.target()) + " = " + value(assign.value());
    } else if (node instanceof Node.Update update) {
      Node result = new Node.Chain(update.target(), update.links(), node.span());
      return value(update.target()) + " = " + value(result);
    } else if (node instanceof Node.Modify modify) {
      List<Node> arguments = new ArrayList<>(List.of(modify.target()));
      arguments.addAll(modify.change().arguments());
      return value(modify.target()) + " = " + call(modify.change().name(), arguments);
    } else if (node instanceof Node.Return exit) {
      return "return " + value(exit.value());
    } else if (node instanceof Node.Jump jump) {
      return jump.way().name().toLowerCase(Locale.ROOT);
    }
    return value(node);
  }

  private String value(Node written) {
    Node node = bare(written);
    if (node instanceof Node.Name || node instanceof Node.Pronoun) {
      return variables.apply(node);
    } else if (node instanceof Node.Literal literal) {
      return literal(literal);
    } else if (node instanceof Node.Index index) {
      return operand(index.container()) + "[" + value(index.key()) + "]";
    } else if (node instanceof Node.Call call) {
      return call(operand(call.callee()), call.arguments());
    } else if (node instanceof Node.Builtin builtin) {
      return call(builtin.name(), builtin.arguments());
    } else if (node instanceof Node.Unary unary) {
      return (unary.op() == UnaryOp.NOT ? "not " : unary.op().symbol()) + operand(unary.operand());
    } else if (node instanceof Node.ShortCircuit logic) {
      String word = logic.stopsAt() ? " or " : " and ";
      return logic.operands().stream().map(this::operand).collect(Collectors.joining(word));
    } else if (node instanceof Node.Chain chain) {
      return chain(chain);
    }
    return call(node.getClass().getSimpleName(), Trees.children(node));
  }

  /** A value without what a front end put around it: a focus, or a sign that nobody wrote. */
  private static Node bare(Node node) {
    if (node instanceof Node.Block block
        && block.statements().size() == 2
        && block.statements().get(0) instanceof Node.Focus) {
      return block.statements().get(1);
    }
    return node instanceof Node.Unary sign
            && sign.op() == UnaryOp.PLUS
            && sign.span().equals(sign.operand().span())
        ? sign.operand()
        : node;
  }

  /** A chain goes from left to right, which brackets show wherever its operator changes. */
  private String chain(Node.Chain chain) {
    StringBuilder text = new StringBuilder(operand(chain.first()));
    int brackets = 0;
    Node.Link previous = chain.links().get(0);
    for (Node.Link link : chain.links()) {
      if (link.op() != previous.op()) {
        text.append(')');
        brackets++;
      }
      text.append(' ').append(link.op().symbol()).append(' ').append(operand(link.operand()));
      previous = link;
    }
    return "(".repeat(brackets) + text;
  }

  private String operand(Node written) {
    Node node = bare(written);
    boolean groups =
        node instanceof Node.Chain
            || node instanceof Node.ShortCircuit
            || node instanceof Node.Unary;
    return groups ? "(" + value(node) + ")" : value(node);
  }

  private String call(String function, List<? extends Node> arguments) {
    return arguments.stream()
        .map(this::value)
        .collect(Collectors.joining(", ", function + "(", ")"));
  }

  private static String withoutIdleZeros(String digits) {
    String trimmed = digits.contains(".") ? digits.replaceFirst("\\.?0*$", "") : digits;
    return trimmed.replaceFirst("^\\+?(-?)0*(?=\\d)", "$1");
  }

  private static String literal(Node.Literal literal) {
    return switch (literal.form()) {
      case WHOLE_NUMBER, FRACTION -> withoutIdleZeros(literal.text());
      case BOOLEAN -> literal.text();
      case NULL -> "null";
      case MYSTERIOUS -> "mysterious";
      default -> '"' + literal.text().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    };
  }
}
