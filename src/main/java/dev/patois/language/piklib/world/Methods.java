package dev.patois.language.piklib.world;

import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.Signature;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The methods of one type of object. A module adds or replaces one as the built-in TYPE^METHOD. */
public final class Methods<T extends PiklibObject> {
  private record Declared(Signature signature, Method.Body<PiklibObject> body) {}

  /** A module's method, as the body of a built-in. */
  private record Provided(Declared method) implements Builtin.Body {
    @Override
    public Value call(Value[] values, Context context) {
      throw Fault.runtime(method.signature.name() + " is a method, and needs an object");
    }
  }

  private final String type;
  private final Map<String, Declared> methods = new TreeMap<>();
  private Method.@Nullable Body<PiklibObject> otherwise;

  public Methods(String type) {
    this.type = type;
  }

  public String type() {
    return type;
  }

  /** Declares a method by its label, such as {@code GET(index, count?)}. */
  public void add(String label, String summary, Method.Body<T> body) {
    Signature signature = signature(label, summary);
    methods.put(signature.name(), new Declared(signature, erased(body)));
  }

  /** Declares a method that returns NULL. */
  public void addAction(String label, String summary, BiConsumer<T, Invocation> body) {
    add(label, summary, action(body));
  }

  /** A body that returns NULL. */
  public static <T extends PiklibObject> Method.Body<T> action(BiConsumer<T, Invocation> body) {
    return (object, call) -> {
      body.accept(object, call);
      return NullValue.NULL;
    };
  }

  /** Says what any other name does, which would otherwise be an error. */
  public void otherwise(Method.Body<T> body) {
    otherwise = erased(body);
  }

  /** Whether a name that it does not declare may still mean something. */
  public boolean takesAny() {
    return otherwise != null;
  }

  public List<Signature> signatures() {
    return methods.values().stream().map(Declared::signature).toList();
  }

  /** The declaration of a method in a dialect, or null if it has none. */
  public @Nullable Signature signature(String name, Semantics semantics) {
    Signature provided = semantics.signatures().get(type + "^" + name);
    Declared own = methods.get(name);
    return provided != null || own == null ? provided : own.signature;
  }

  /** Reads a label, such as {@code ADD(value, more...)}. */
  public static Signature signature(String label, String summary) {
    int open = label.indexOf('(');
    List<String> parameters = new ArrayList<>();
    for (String parameter : label.substring(open + 1, label.length() - 1).split(",", -1)) {
      if (!parameter.isEmpty()) {
        parameters.add(parameter.strip());
      }
    }
    return new Signature(label.substring(0, open), parameters, summary);
  }

  /** Lets a module give a type a method, or change one. The label starts with {@code TYPE^}. */
  public static <T extends PiklibObject> void provide(
      Rules rules, String label, String summary, Method.Body<T> body) {
    Signature signature = signature(label, summary);
    rules.builtin(signature, new Provided(new Declared(signature, erased(body))));
  }

  /** Makes these methods known to a dialect's tools, for a type that only that dialect has. */
  public void declareIn(Rules rules) {
    for (Declared method : methods.values()) {
      Signature own = method.signature;
      rules.builtin(
          new Signature(type + "^" + own.name(), own.parameters(), own.summary()),
          new Provided(method));
    }
  }

  /** What a name in capitals means in a dialect. */
  public Method find(String name, Semantics semantics) {
    String fullName = type + "^" + name;
    Builtin provided = semantics.builtin(fullName);
    Declared method = methods.get(name);
    if (provided != null && provided.body() instanceof Provided module) {
      method = module.method;
    } else if (provided != null) {
      return new Method(this, name, 0, plain(fullName, provided), true);
    }
    if (method != null) {
      return new Method(this, name, method.signature.fewest(), method.body, true);
    }
    return new Method(this, name, 0, otherwise == null ? this::refuse : otherwise, false);
  }

  /** A plug-in's own built-in takes the object in front of the arguments. */
  private static Method.Body<PiklibObject> plain(String name, Builtin builtin) {
    return (object, call) -> {
      Value[] values = new Value[call.count() + 1];
      values[0] = object;
      System.arraycopy(call.arguments(), 0, values, 1, call.count());
      return builtin.call(name, values, call.context());
    };
  }

  private Value refuse(PiklibObject object, Invocation call) {
    throw Fault.runtime(lacks(call.method())).lacking(type + "^" + call.method());
  }

  /** Says that there is no such method. */
  public String lacks(String name) {
    return type
        + " has no method "
        + Wording.quote(name)
        + Wording.suggestion(name, methods.keySet());
  }

  @SuppressWarnings("unchecked") // An object is only ever given to the methods of its own type.
  private static Method.Body<PiklibObject> erased(Method.Body<?> body) {
    return (Method.Body<PiklibObject>) body;
  }
}
