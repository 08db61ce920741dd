package dev.patois.library.piklib;

import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** The methods of one type of object. */
final class Methods<T extends PiklibObject> {
  private record Method<T>(int fewest, BiFunction<T, Invocation, Value> body) {}

  final String type;
  private final Class<T> owner;
  private final Map<String, Method<T>> methods = new HashMap<>();

  Methods(String type, Class<T> owner) {
    this.type = type;
    this.owner = owner;
  }

  /** Adds a method. It ignores any arguments beyond those that it uses. */
  void add(String name, int fewest, BiFunction<T, Invocation, Value> body) {
    methods.put(name, new Method<>(fewest, body));
  }

  Value call(PiklibObject object, Invocation call) {
    Method<T> method = methods.get(call.method());
    if (method == null) {
      throw Fault.runtime(type + " has no method " + call.method());
    }
    if (call.count() < method.fewest) {
      throw Fault.runtime(
          call.method()
              + " takes "
              + Wording.count(method.fewest, "argument")
              + ", but was given "
              + call.count());
    }
    return method.body.apply(owner.cast(object), call);
  }
}
