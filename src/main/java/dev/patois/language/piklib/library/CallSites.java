package dev.patois.language.piklib.library;

import dev.patois.ast.Node;
import dev.patois.language.piklib.support.Template;
import dev.patois.language.piklib.support.Unwind;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.types.Behaviour;
import dev.patois.language.piklib.types.Calls;
import dev.patois.language.piklib.types.Loader;
import dev.patois.language.piklib.world.Method;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.Runs;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.Library;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.syntax.Spans;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Links each call in the source to a body that has its names ready. */
final class CallSites {
  private CallSites() {}

  /**
   * Remembers the method that one call found last. Runs may race to set it, but each entry is
   * immutable and says whose it is, so any winner will do.
   */
  private static final class LastMethod {
    private @Nullable Method method;

    Method of(PiklibObject object, String name, World world) {
      Method found = method;
      if (found == null || found.owner() != object.methods()) {
        found = world.method(object.methods(), name);
        method = found;
      }
      return found;
    }
  }

  /** A call whose target and method are spelled out. */
  private record Fixed(String key, String target, String method, LastMethod last)
      implements Jumps.Jumping {
    @Override
    public Value attempt(Value[] arguments, Context context) {
      World world = World.of(context);
      PiklibObject object = world.names().find(key);
      if (object == null) {
        return Calls.onUndeclared(target, method, arguments, world);
      }
      return last.of(object, method, world).call(object, arguments, world);
    }
  }

  /** A name as it is spelled, which may hold a {@code $n}. */
  private record Spelling(String text, String key, @Nullable Template template) {
    static Spelling of(Node literal) {
      String text = ((Node.Literal) literal).text();
      Template template = Words.nextPlaceholder(text, 0) < 0 ? null : new Template(text);
      return new Spelling(text, Spans.name(text).toUpperCase(Locale.ROOT).intern(), template);
    }

    String text(World world) {
      return template == null ? text : template.fill(world.runs().arguments(), world.machine());
    }

    String key(World world) {
      return template == null ? key : world.key(text(world));
    }
  }

  static Library.Link named(Node.Builtin call) {
    List<Node> parts = call.arguments();
    Spelling target = Spelling.of(parts.get(0));
    Spelling method = Spelling.of(parts.get(1));
    Jumps.Jumping body;
    if (target.template == null
        && method.template == null
        && !Calls.asksThisItsName(target.key, method.key)) {
      body = new Fixed(target.key, target.text, method.key, new LastMethod());
    } else {
      LastMethod last = new LastMethod();
      body =
          (arguments, context) -> {
            World world = World.of(context);
            return callBuilt(target.text(world), method, last, arguments, world);
          };
    }
    return new Library.Link(Builtin.atLeast(0, body), parts.subList(2, parts.size()));
  }

  /** Calls a method on a name that has just been built. */
  private static Value callBuilt(
      String target, Spelling method, LastMethod last, Value[] arguments, World world) {
    boolean isPlain = method.template == null && !method.key.equals("GETNAME");
    PiklibObject object = isPlain ? world.find(target) : null;
    return object == null
        ? Calls.on(target, method.key(world), arguments, world)
        : last.of(object, method.key, world).call(object, arguments, world);
  }

  /** A call through a pointer, whose arguments wait, since an empty pointer skips them. */
  static Library.Link pointed(Node.Builtin call) {
    List<Node> parts = call.arguments();
    Spelling method = Spelling.of(parts.get(1));
    LastMethod last = new LastMethod();
    Jumps.Jumping body =
        (values, context) -> {
          String name = context.text(values[0]);
          if (name.isBlank()) {
            return NullValue.NULL;
          }
          World world = World.of(context);
          return callBuilt(name, method, last, Loader.items(((Thunk) values[1]).run()), world);
        };
    return new Library.Link(Builtin.of(2, body), List.of(parts.get(0), parts.get(2)));
  }

  /** A name where an instruction takes code. */
  static Library.Link behaviour(Node.Builtin call) {
    Spelling name = Spelling.of(call.arguments().get(0));
    Jumps.Jumping body =
        (none, context) -> {
          World world = World.of(context);
          if (world.names().find(name.key(world)) instanceof Behaviour behaviour) {
            return Unwind.orNull(behaviour.runInPlace(Runs.NO_ARGUMENTS, world));
          }
          return Calls.on(name.text(world), "RUN", Runs.NO_ARGUMENTS, world);
        };
    return new Library.Link(Builtin.of(0, body), List.of());
  }
}
