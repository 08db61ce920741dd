package dev.patois.language.piklib.library;

import dev.patois.ast.Node;
import dev.patois.language.piklib.support.Unwind;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.Library;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Semantics;
import dev.patois.value.BooleanValue;
import dev.patois.value.Value;
import java.util.List;

/**
 * Lets a statement pass a break or a continue on by returning, which is far cheaper than a throw.
 */
public final class Jumps {
  private Jumps() {}

  /** A built-in that may end in a jump. Where nothing is ready to receive one, it is thrown. */
  public interface Jumping extends Builtin.Body {
    /** Does the work, and answers its value or an {@link Unwind}. */
    Value attempt(Value[] arguments, Context context);

    @Override
    default Value call(Value[] arguments, Context context) {
      return Unwind.throwIfOne(attempt(arguments, context));
    }
  }

  /** Runs a statement, and answers whether the code around it must return. */
  private record Receiver(Jumping statement) implements Builtin.Body {
    @Override
    public Value call(Value[] arguments, Context context) {
      if (statement.attempt(arguments, context) instanceof Unwind jump) {
        World.of(context).runs().startJump(jump);
        return BooleanValue.TRUE;
      }
      return BooleanValue.FALSE;
    }
  }

  static Library.Link link(Node.Builtin statement, Library library, Semantics semantics) {
    Library.Link linked = library.link(statement, semantics);
    Builtin builtin = linked == null ? semantics.builtin(statement.name()) : linked.builtin();
    List<Node> arguments = linked == null ? statement.arguments() : linked.arguments();
    if (builtin != null
        && builtin.accepts(arguments.size())
        && builtin.body() instanceof Jumping source) {
      return new Library.Link(Builtin.atLeast(0, new Receiver(source)), arguments);
    }
    return new Library.Link(
        Builtin.unary((value, context) -> BooleanValue.FALSE), List.of(statement));
  }
}
