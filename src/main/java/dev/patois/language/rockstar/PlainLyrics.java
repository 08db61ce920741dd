package dev.patois.language.rockstar;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.UnaryOp;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes a statement of the shared tree in the plainest words that both versions have. Rockstar has
 * no brackets, so the words may not mean what the tree does, and must be parsed to find out.
 */
final class PlainLyrics {
  /** Stands for what has no such words. Neither version parses it. */
  private static final String UNSPEAKABLE = "\\";

  private final Function<Node, String> variables;

  PlainLyrics(Function<Node, String> variables) {
    this.variables = variables;
  }

  List<String> of(Node statement) {
    if (statement instanceof Node.Branch branch) {
      return List.of("If " + value(branch.test()));
    } else if (statement instanceof Node.Loop loop) {
      String plain = "While " + value(loop.condition());
      return loop.condition() instanceof Node.Unary not
          ? List.of("Until " + value(not.operand()), plain)
          : List.of(plain);
    } else if (statement instanceof Node.Assign assign) {
      return assignment(value(assign.target()), assign.value());
    } else if (statement instanceof Node.Update update) {
      return update(value(update.target()), update.links());
    } else if (statement instanceof Node.Modify modify) {
      return change(value(modify.target()), modify.change());
    } else if (statement instanceof Node.Return exit) {
      return List.of("Give back " + value(exit.value()));
    } else if (statement instanceof Node.Jump jump) {
      return List.of(jump.way() == Node.Jump.Way.CONTINUE ? "Continue" : "Break");
    } else if (statement instanceof Node.Builtin call && call.name().equals("say")) {
      return List.of("Say " + list(call.arguments()));
    }
    return List.of(value(statement));
  }

  private List<String> assignment(String target, Node value) {
    if (value instanceof Node.Lambda function) {
      return List.of(target + " takes " + list(function.parameters()));
    } else if (value instanceof Node.Literal text && text.text().contains("\"")) {
      return List.of(target + " says " + text.text());
    } else if (value instanceof Node.Builtin call && call.name().equals("listen")) {
      return List.of("Listen to " + target);
    } else if (value instanceof Node.Builtin call && call.name().startsWith("turn ")) {
      return List.of(verb(call) + " " + target);
    } else if (value instanceof Node.Builtin call && !isRemoval(call)) {
      List<Node> all = call.arguments();
      String modifier = with(all.subList(1, all.size()));
      return List.of(verb(call) + " " + value(all.get(0)) + " into " + target + modifier);
    }
    return List.of(
        "Put " + value(value) + " into " + target, "Let " + target + " be " + value(value));
  }

  private List<String> update(String target, List<Node.Link> links) {
    String operands = list(links.stream().map(Node.Link::operand).toList());
    String change = operator(links.get(0).op()) + " " + operands;
    return List.of(
        "Let " + target + " be " + change, "Put " + target + " " + change + " into " + target);
  }

  private List<String> change(String target, Node.Builtin call) {
    if (call.name().equals("build") && call.arguments().get(0) instanceof Node.Literal count) {
      int steps = Integer.parseInt(count.text());
      return List.of(
          steps > 0
              ? "Build " + target + " up" + ", up".repeat(steps - 1)
              : "Knock " + target + " down" + ", down".repeat(-steps - 1));
    }
    String usual = verb(call) + " " + target + with(call.arguments());
    return call.name().equals("rock") && call.arguments().size() == 1
        ? List.of(usual, "Rock " + list(call.arguments()) + " into " + target)
        : List.of(usual);
  }

  private String value(Node node) {
    if (node instanceof Node.Name || node instanceof Node.Pronoun) {
      return variables.apply(node);
    } else if (node instanceof Node.Literal literal) {
      return literal(literal);
    } else if (node instanceof Node.Index index) {
      return value(index.container()) + " at " + value(index.key());
    } else if (node instanceof Node.Call call) {
      return value(call.callee()) + " taking " + list(call.arguments());
    } else if (node instanceof Node.Builtin call && isRemoval(call)) {
      return call.name() + " " + list(call.arguments());
    } else if (node instanceof Node.Chain chain) {
      StringBuilder text = new StringBuilder(value(chain.first()));
      for (Node.Link link : chain.links()) {
        text.append(' ').append(operator(link.op())).append(' ').append(value(link.operand()));
      }
      return text.toString();
    } else if (node instanceof Node.ShortCircuit logic) {
      return joined(logic.operands(), logic.stopsAt() ? " or " : " and ");
    } else if (node instanceof Node.Unary unary) {
      return prefixed(unary);
    } else if (node instanceof Node.Block focused && !focused.statements().isEmpty()) {
      return value(focused.statements().get(focused.statements().size() - 1));
    }
    return UNSPEAKABLE;
  }

  private String prefixed(Node.Unary unary) {
    if (unary.op() != UnaryOp.NOT) {
      return value(unary.operand());
    }
    return unary.operand() instanceof Node.ShortCircuit either && either.stopsAt()
        ? joined(either.operands(), " nor ")
        : "not " + value(unary.operand());
  }

  private static String literal(Node.Literal literal) {
    return switch (literal.form()) {
      case STRING -> "\"" + literal.text() + "\"";
      case NULL -> "nothing";
      case MYSTERIOUS -> "mysterious";
      case WHOLE_NUMBER, FRACTION -> literal.text().replaceFirst("^0+(?=\\d)", "");
      default -> literal.text();
    };
  }

  private static String operator(BinaryOp op) {
    return switch (op) {
      case ADD -> "plus";
      case SUBTRACT -> "minus";
      case MULTIPLY -> "times";
      case DIVIDE -> "over";
      case EQUAL -> "is";
      case NOT_EQUAL -> "isn't";
      case GREATER -> "is greater than";
      case LESS -> "is less than";
      case GREATER_EQUAL -> "is as high as";
      case LESS_EQUAL -> "is as low as";
      default -> UNSPEAKABLE;
    };
  }

  private static boolean isRemoval(Node.Builtin call) {
    return call.name().equals("roll") || call.name().equals("pop");
  }

  private static String verb(Node.Builtin call) {
    return Character.toUpperCase(call.name().charAt(0)) + call.name().substring(1);
  }

  private String with(List<Node> values) {
    return values.isEmpty() ? "" : " with " + list(values);
  }

  private String list(List<? extends Node> values) {
    return joined(values, ", ");
  }

  private String joined(List<? extends Node> values, String separator) {
    return values.stream().map(this::value).collect(Collectors.joining(separator));
  }
}
