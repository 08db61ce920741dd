package dev.patois.language.piklib.library;

import dev.patois.ast.Node;
import dev.patois.language.piklib.support.PastePoints;
import dev.patois.language.piklib.support.Unwind;
import dev.patois.language.piklib.world.Mistakes;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Context;
import dev.patois.semantics.Semantics;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Readies the statements of a behaviour for running. One that is likely to end in a jump is
 * followed by a return, and in a dialect that carries on, each is run on its own.
 */
final class Statements {
  /** The built-in that runs a statement, and tells whether it jumped. */
  static final String MAY_JUMP = "may jump";

  /** The built-in that runs a statement, and warns if it fails. */
  static final String ATTEMPT = "attempt";

  private static final Set<String> HOLD_CODE = Set.of("scope", "@LOOP", "@FOR", "@WHILE");
  private static final Set<String> JUMP = Set.of("@BREAK", "@ONEBREAK", "@CONTINUE", "run named");
  private static final Set<String> JUMPING_METHODS = Set.of("BREAK", "ONE_BREAK", "RUN", "RUNC");

  private final boolean carriesOn;

  /** An observer is shown the tree, so it gets none of the nodes that only make it faster. */
  private final boolean returnsJumps;

  Statements(Semantics semantics) {
    carriesOn = semantics.provides(Mistakes.CARRIES_ON);
    returnsJumps = semantics.observer() == null;
  }

  /** Quoted code, readied. Any other node stays as it is. */
  Node quoted(Node node) {
    return node instanceof Node.Quote quote
        ? new Node.Quote(statement(quote.body()), quote.text(), quote.span())
        : node;
  }

  Node statement(Node node) {
    if (node instanceof Node.Block block) {
      List<Node> statements = new ArrayList<>();
      for (Node statement : block.statements()) {
        statements.add(carriesOn ? attempted(statement) : statement(statement));
      }
      return new Node.Block(statements, block.scoped(), block.span());
    } else if (node instanceof Node.If choice) {
      List<Node.Branch> branches = new ArrayList<>();
      for (Node.Branch branch : choice.branches()) {
        branches.add(new Node.Branch(branch.test(), statement(branch.body()), branch.span()));
      }
      Node otherwise = choice.otherwise();
      return new Node.If(branches, otherwise == null ? null : statement(otherwise), choice.span());
    }
    return node instanceof Node.Builtin call ? builtin(call) : node;
  }

  private Node attempted(Node statement) {
    if (statement instanceof Node.Block
        || statement instanceof Node.Literal
        || PastePoints.isBareWord(statement)) {
      return statement(statement);
    }
    Span span = statement.span();
    return returning(
        Node.Builtin.of(ATTEMPT, span, new Node.Quote(statement(statement), null, span)));
  }

  private Node builtin(Node.Builtin call) {
    if (HOLD_CODE.contains(call.name())) {
      List<Node> arguments = new ArrayList<>();
      call.arguments().forEach(argument -> arguments.add(quoted(argument)));
      return returning(new Node.Builtin(call.name(), arguments, call.span()));
    }
    boolean mayJump =
        JUMP.contains(call.name())
            || (call.name().startsWith("call")
                && call.arguments().get(1) instanceof Node.Literal method
                && JUMPING_METHODS.contains(method.text().toUpperCase(Locale.ROOT)));
    return mayJump ? returning(call) : call;
  }

  private Node returning(Node.Builtin call) {
    if (!returnsJumps) {
      return call;
    }
    Span span = call.span();
    Node leave = new Node.Return(Node.Literal.nothing(span), span);
    return new Node.If(
        List.of(new Node.Branch(Node.Builtin.of(MAY_JUMP, span, call), leave, span)), null, span);
  }

  /** The body of {@link #ATTEMPT}. */
  static Value attempt(Value[] values, Context context) {
    World world = World.of(context);
    Thunk statement = (Thunk) values[0];
    try {
      return Unwind.orNull(world.runs().block(statement));
    } catch (Fault fault) {
      world.mistakes().forgive(fault, statement.node().span());
      return NullValue.NULL;
    }
  }
}
