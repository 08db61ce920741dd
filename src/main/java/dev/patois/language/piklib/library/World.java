package dev.patois.language.piklib.library;

import dev.patois.runtime.Machine;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objects of one run, and the way from a name to one of them. */
public final class World {
  /** The built-in by which a module says what {@code GET} gives on an undeclared name. */
  public static final String UNDECLARED_GET = "undeclared^GET";

  private static final String THIS = "THIS";

  final Machine machine;
  final Map<String, PiklibObject> globals = new LinkedHashMap<>();
  final Locals locals = new Locals();
  final Runs runs;
  final Loader loader = new Loader(this);

  World(Machine machine) {
    this.machine = machine;
    this.runs = new Runs(this);
    adoptHostVariables();
  }

  static World of(Context context) {
    return context.libraryState(World.class);
  }

  /** Names ignore case, and the engine shows them in capitals. */
  public String key(String name) {
    machine.spend(name.length());
    return name.toUpperCase(Locale.ROOT);
  }

  /** Makes objects of the host's variables, which from now on are found only here. */
  void adoptHostVariables() {
    machine
        .inputs()
        .forEach(
            (name, value) -> {
              if (value != NullValue.NULL) {
                globals.put(
                    key(name),
                    value instanceof ListValue items
                        ? new ArrayObject(key(name), items)
                        : new Cell(key(name), value));
              }
            });
    machine.releaseGlobals();
  }

  /** The objects that hold data. */
  Map<String, Value> variables() {
    Map<String, Value> values = new LinkedHashMap<>();
    globals.forEach(
        (name, object) -> {
          if (object instanceof Cell cell) {
            values.put(name, cell.value);
          } else if (object instanceof ArrayObject array) {
            values.put(name, array.items);
          }
        });
    return values;
  }

  public @Nullable PiklibObject find(String name) {
    String key = key(name);
    if (runs.self != null && key.equals(THIS)) {
      return runs.self;
    }
    Cell local = locals.find(key);
    return local == null ? globals.get(key) : local;
  }

  /** The value of unquoted text: that of the object which it names, or else the text itself. */
  Value valueOf(String text) {
    PiklibObject object = find(text);
    return object == null ? StringValue.of(text) : object.value(this);
  }

  public Value call(String target, String method, Value[] arguments) {
    Invocation call = new Invocation(this, key(method), arguments);
    PiklibObject object = find(target);
    if (object == null) {
      return callUndeclared(target, call);
    }
    boolean asksThisItsName =
        runs.self != null && call.method().equals("GETNAME") && key(target).equals(THIS);
    return asksThisItsName ? StringValue.of("temp") : object.call(call);
  }

  private Value callUndeclared(String target, Invocation call) {
    if (call.method().equals("SET") && call.count() == 1 && call.any(0) != NullValue.NULL) {
      Cell made = new Cell(key(target), call.any(0));
      globals.put(made.name, made);
      return made.call(call);
    }
    Builtin get = machine.semantics().builtin(UNDECLARED_GET);
    if (get != null && call.method().equals("GET") && call.count() == 0) {
      return get.call(UNDECLARED_GET, new Value[] {StringValue.of(target)}, machine);
    }
    return HostCalls.call(key(target), call);
  }
}
