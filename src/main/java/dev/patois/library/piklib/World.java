package dev.patois.library.piklib;

import dev.patois.runtime.JavaValues;
import dev.patois.runtime.Machine;
import dev.patois.semantics.Context;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The objects of one run, by name. */
final class World {
  final Machine machine;
  private final Map<String, PiklibObject> globals = new LinkedHashMap<>();

  World(Machine machine) {
    this.machine = machine;
    adoptHostVariables();
  }

  static World of(Context context) {
    return context.libraryState(World.class);
  }

  static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /** Makes objects of the host's variables, which from now on are found only here. */
  void adoptHostVariables() {
    machine
        .environment()
        .variables()
        .forEach(
            (name, plain) ->
                globals.put(
                    key(name), objectOf(key(name), JavaValues.toValue(name, plain, machine))));
    machine.releaseGlobals();
  }

  private static PiklibObject objectOf(String name, Value value) {
    return value instanceof ListValue items ? new ArrayObject(name, items) : new Cell(name, value);
  }

  Map<String, Value> variables() {
    Map<String, Value> values = new LinkedHashMap<>();
    globals.forEach((name, object) -> values.put(name, object.value(this)));
    return values;
  }

  /** The value of unquoted text: that of the object which it names, or else the text itself. */
  Value valueOf(String text) {
    PiklibObject object = globals.get(key(text));
    return object == null ? StringValue.of(text) : object.value(this);
  }

  Value call(String target, String method, Value[] arguments) {
    Invocation call = new Invocation(this, key(method), arguments);
    PiklibObject object = globals.get(key(target));
    if (object == null
        && call.method().equals("SET")
        && call.count() == 1
        && call.any(0) != NullValue.NULL) {
      object = new Cell(key(target), call.any(0));
      globals.put(object.name, object);
    }
    return object == null ? HostCalls.call(key(target), call) : object.methods().call(object, call);
  }
}
