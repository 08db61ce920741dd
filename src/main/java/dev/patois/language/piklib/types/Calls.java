package dev.patois.language.piklib.types;

import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.NameTable;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.semantics.Builtin;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

/** A call on a name, which may stand for nothing. */
public final class Calls {
  /** The built-in by which a module says what {@code GET} gives on an undeclared name. */
  public static final String UNDECLARED_GET = "undeclared^GET";

  private Calls() {}

  /** Calls a method, named in capitals. The answer may be a jump, as a method's may. */
  public static Value on(String target, String method, Value[] arguments, World world) {
    String key = world.key(target);
    PiklibObject object = world.names().find(key);
    if (object == null) {
      return onUndeclared(target, method, arguments, world);
    } else if (asksThisItsName(key, method) && world.names().hasThis()) {
      return StringValue.of(object.nameAsThis());
    }
    return world.method(object.methods(), method).call(object, arguments, world);
  }

  public static boolean asksThisItsName(String key, String method) {
    return method.equals("GETNAME") && key.equals(NameTable.THIS);
  }

  public static Value onUndeclared(String target, String method, Value[] arguments, World world) {
    if (method.equals("SET") && arguments.length == 1 && arguments[0] != NullValue.NULL) {
      Cell made = new Cell(world.key(target), arguments[0]);
      world.names().declare(world.names().scope(), made);
      return made.call(method, arguments, world);
    }
    Builtin get = world.machine().semantics().builtin(UNDECLARED_GET);
    if (get != null && method.equals("GET") && arguments.length == 0) {
      return get.call(UNDECLARED_GET, new Value[] {StringValue.of(target)}, world.machine());
    }
    return HostCalls.call(world.key(target), new Invocation(world, method, arguments));
  }
}
