package dev.patois.language.piklib.library;

import dev.patois.semantics.Builtin;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Signature;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** The methods of one type of object. A module adds or replaces one as the built-in TYPE^METHOD. */
public final class Methods<T extends PiklibObject> {
  private record Method<T>(int fewest, BiFunction<T, Invocation, Value> body) {}

  private final String type;
  private final Map<String, Method<T>> methods = new HashMap<>();

  Methods(String type) {
    this.type = type;
    CommonMethods.define(this);
  }

  /** Adds a method. It ignores any arguments beyond those that it uses. */
  void add(String name, int fewest, BiFunction<T, Invocation, Value> body) {
    methods.put(name, new Method<>(fewest, body));
  }

  String type() {
    return type;
  }

  List<Signature> signatures() {
    return methods.keySet().stream()
        .sorted()
        .map(name -> Signature.of(name, "", "arguments..."))
        .toList();
  }

  /** Adds a method that returns NULL. */
  void addAction(String name, int fewest, BiConsumer<T, Invocation> body) {
    add(
        name,
        fewest,
        (object, call) -> {
          body.accept(object, call);
          return NullValue.NULL;
        });
  }

  /** Lets a module give a type a method, or change one. */
  public static <T extends PiklibObject> void provide(
      Rules rules, Class<T> owner, String name, int fewest, BiFunction<T, Invocation, Value> body) {
    String method = name.substring(name.indexOf('^') + 1);
    rules.builtin(
        name,
        Builtin.atLeast(
            1,
            (values, context) -> {
              Invocation call =
                  new Invocation(
                      World.of(context), method, Arrays.copyOfRange(values, 1, values.length));
              call.require(fewest);
              return body.apply(owner.cast(values[0]), call);
            }));
  }

  Value call(T object, Invocation call) {
    String name = type + "^" + call.method();
    Builtin provided = call.context().semantics().builtin(name);
    if (provided != null) {
      Value[] values = new Value[call.count() + 1];
      values[0] = object;
      System.arraycopy(call.arguments(), 0, values, 1, call.count());
      return provided.call(name, values, call.context());
    }
    Method<T> method = methods.get(call.method());
    if (method == null) {
      String near = Wording.suggestion(call.method(), methods.keySet());
      throw Fault.runtime(type + " has no method " + Wording.quote(call.method()) + near)
          .lacking(name);
    }
    call.require(method.fewest);
    return method.body.apply(object, call);
  }
}
