package dev.patois.ast;

import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the shared tree. Walk one with {@link Trees}. */
public sealed interface Node {
  Span span();

  /** A constant. A number keeps its exact digits, and the modules choose its type. */
  record Literal(Form form, String text, Span span) implements Node {
    /** How a literal was written. */
    public enum Form {
      WHOLE_NUMBER,
      FRACTION,
      STRING,
      /** Text that is data rather than code, so that no module rewrites it. */
      VERBATIM,
      CHAR,
      BOOLEAN,
      NULL,
      MYSTERIOUS
    }

    public static Literal number(String digits, Span span) {
      return new Literal(digits.indexOf('.') < 0 ? Form.WHOLE_NUMBER : Form.FRACTION, digits, span);
    }

    public static Literal string(String text, Span span) {
      return new Literal(Form.STRING, text, span);
    }

    public static Literal verbatim(String text, Span span) {
      return new Literal(Form.VERBATIM, text, span);
    }

    public static Literal bool(boolean value, Span span) {
      return new Literal(Form.BOOLEAN, String.valueOf(value), span);
    }

    public static Literal nothing(Span span) {
      return new Literal(Form.NULL, "", span);
    }

    public static Literal mysterious(Span span) {
      return new Literal(Form.MYSTERIOUS, "", span);
    }
  }

  /** A variable, as it was spelled. The dialect's name policy finds it. */
  record Name(String id, Span span) implements Node {}

  /** The variable that was last stored to or given {@link Focus} in the running call. */
  record Pronoun(Span span) implements Node {}

  /** Makes a variable the one that pronouns stand for. */
  record Focus(Name name, Span span) implements Node {}

  /** Runs code whose stores leave pronouns standing for what they did before. */
  record KeepSubject(Node body, Span span) implements Node {}

  record Unary(UnaryOp op, Node operand, Span span) implements Node {}

  /**
   * Operators applied from left to right: {@code 1 + 2 * x} is 1 with the link {@code + (2 * x)}. A
   * long sum is a long list rather than a deep tree, so no walk recurses along it.
   */
  record Chain(Node first, List<Link> links, Span span) implements Node {
    /** Flattens a chain that starts with a chain, so that brackets leave no trace. */
    public Chain {
      if (first instanceof Chain head) {
        List<Link> joined = new ArrayList<>(head.links);
        joined.addAll(links);
        first = head.first;
        links = joined;
      }
      links = List.copyOf(links);
    }

    /** One operator between two operands. */
    public static Chain of(Node left, BinaryOp op, Node right, Span operator) {
      return new Chain(left, List.of(new Link(op, right, operator)), left.span().to(right.span()));
    }
  }

  /** An operator and its right operand. The span is the operator's. */
  record Link(BinaryOp op, Node operand, Span span) implements Node {}

  /** Yields the first operand whose truth is {@code stopsAt}, or else the last. */
  record ShortCircuit(boolean stopsAt, List<Node> operands, Span span) implements Node {
    public ShortCircuit {
      operands = List.copyOf(operands);
    }
  }

  record ListOf(List<Node> items, Span span) implements Node {
    public ListOf {
      items = List.copyOf(items);
    }
  }

  record Index(Node container, Node key, Span span) implements Node {}

  /** Stores a value in a {@link Name}, a {@link Pronoun} or an {@link Index}. */
  record Assign(Node target, Node value, Reach reach, Span span) implements Node {}

  /** Compound assignment: reads the target, applies each link, and stores the result. */
  record Update(Node target, List<Link> links, Reach reach, Span span) implements Node {
    public Update {
      links = List.copyOf(links);
    }
  }

  /** Adds 1 or -1 to the target, and yields the number from before or from after. */
  record Increment(Node target, int change, boolean yieldsOld, Span span) implements Node {}

  /**
   * Calls a built-in with the target's value in front of its arguments, and stores the result. A
   * built-in that changed the value in place hands it back, and then nothing is stored.
   */
  record Modify(Node target, Builtin change, Reach lookup, Reach reach, Span span)
      implements Node {}

  /**
   * Calls a function value.
   *
   * @param passesSurplus whether arguments beyond the function's parameters go, unevaluated, to the
   *     call that this one is an argument of; otherwise they are an error
   */
  record Call(Node callee, List<Node> arguments, boolean passesSurplus, Span span) implements Node {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /** Calls something that the dialect's library or one of its modules provides. */
  record Builtin(String name, List<Node> arguments, Span span) implements Node {
    public Builtin {
      arguments = List.copyOf(arguments);
    }

    public static Builtin of(String name, Span span, Node... arguments) {
      return new Builtin(name, List.of(arguments), span);
    }
  }

  /**
   * Makes a function.
   *
   * @param name empty for an anonymous one
   * @param yieldsLastValue whether running off the end yields the last statement's value
   */
  record Lambda(String name, List<Name> parameters, Node body, boolean yieldsLastValue, Span span)
      implements Node {
    public Lambda {
      parameters = List.copyOf(parameters);
    }
  }

  /** Code handed unevaluated to a built-in, with its text if the built-in may rewrite that. */
  record Quote(Node body, @Nullable Source text, Span span) implements Node {}

  /** Runs the first branch whose test is true, and yields its value. */
  record If(List<Branch> branches, @Nullable Node otherwise, Span span) implements Node {
    /** Flattens {@code else if}, so that a long ladder is a list too. */
    public If {
      if (otherwise instanceof If rest) {
        List<Branch> joined = new ArrayList<>(branches);
        joined.addAll(rest.branches);
        branches = joined;
        otherwise = rest.otherwise;
      }
      branches = List.copyOf(branches);
    }
  }

  /** A condition of an {@link If} or a label of a {@link Switch}, and the code that it guards. */
  record Branch(Node test, Node body, Span span) implements Node {}

  /** Runs the first branch whose label is identical to the subject, and perhaps those after it. */
  record Switch(
      Node subject,
      List<Branch> branches,
      @Nullable Node otherwise,
      boolean fallsThrough,
      Span span)
      implements Node {
    public Switch {
      branches = List.copyOf(branches);
    }
  }

  /** Statements in order. Its value is the last one's. */
  record Block(List<Node> statements, boolean scoped, Span span) implements Node {
    public Block {
      statements = List.copyOf(statements);
    }

    /** Statements that share the scope around them. */
    public static Block of(Span span, Node... statements) {
      return new Block(List.of(statements), false, span);
    }
  }

  /** Repeats the body and then the step while the condition is true. */
  record Loop(Node condition, Node body, @Nullable Node step, boolean testsFirst, Span span)
      implements Node {}

  /**
   * Runs the body for each element of the source.
   *
   * @param keyed whether it goes over the keyed entries rather than the items
   * @param scoped whether the variables and the body have a scope of their own
   */
  record ForEach(
      Node item,
      @Nullable Node key,
      Node source,
      boolean keyed,
      Reach reach,
      boolean scoped,
      Node body,
      Span span)
      implements Node {}

  /** Leaves a loop, a pass of a loop, or the program. A front end keeps the first two in a loop. */
  record Jump(Way way, Span span) implements Node {
    /** Where a jump goes. */
    public enum Way {
      BREAK,
      CONTINUE,
      EXIT
    }
  }

  record Return(Node value, Span span) implements Node {}

  /** A mistake that the language reports only if it is reached. */
  record Fail(String message, Span span) implements Node {}
}
