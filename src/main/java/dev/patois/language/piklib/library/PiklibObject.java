package dev.patois.language.piklib.library;

import dev.patois.value.Budget;
import dev.patois.value.OpaqueValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something with a name, on which methods can be called and signals fired. */
abstract class PiklibObject implements OpaqueValue {
  final String name;

  /** By signal, or by {@code SIGNAL^VALUE}, in upper case. */
  final Map<String, Handler> handlers = new HashMap<>(0);

  int clones;

  PiklibObject(String name) {
    this.name = name;
  }

  abstract Value call(Invocation call);

  final Value callHost(Invocation call) {
    return HostCalls.call(name, call);
  }

  /** What the object's name gives when it is used as a value. */
  Value value(World world) {
    return StringValue.of(name);
  }

  /** The same thing under another name, without the handlers. */
  abstract PiklibObject copy(String newName, Budget budget);

  /** Runs the handler for this signal and value, or else the one for the signal. */
  final void fire(String signal, @Nullable Value value, World world) {
    if (handlers.isEmpty()) {
      return;
    }
    String text = value == null ? null : world.machine.text(value);
    Handler handler = text == null ? null : handlers.get(signal + "^" + world.key(text));
    handler = handler == null ? handlers.get(signal) : handler;
    if (handler != null) {
      world.runs.handle(
          this, name + ":" + signal, handler, text == null ? List.of() : List.of(text));
    }
  }
}
