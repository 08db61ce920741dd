package dev.patois.runtime;

import dev.patois.ast.Node;
import dev.patois.runtime.host.Exporter;
import dev.patois.runtime.host.HostFunction;
import dev.patois.runtime.host.Importer;
import dev.patois.runtime.host.Inputs;
import dev.patois.runtime.host.JavaNumbers;
import dev.patois.runtime.host.Unusable;
import dev.patois.semantics.Context;
import dev.patois.source.Fault;
import dev.patois.value.BooleanValue;
import dev.patois.value.ListValue;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts between Java's values and a script's. Lists are copied. What cannot be converted becomes
 * an {@link Unusable}, which fails when the script uses it.
 */
public final class JavaValues {
  private JavaValues() {}

  /** The script's value for a Java one, which is known to the script by {@code name}. */
  public static Value toValue(String name, @Nullable Object plain, Context context) {
    Value scalar = scalar(name, plain, context);
    return scalar == null ? new Importer(JavaValues::scalar, context).convert(name, plain) : scalar;
  }

  /** The values for the arguments of a host's call of a function. */
  public static Value[] toValues(String function, List<@Nullable Object> plain, Context context) {
    Importer importer = new Importer(JavaValues::scalar, context);
    Value[] values = new Value[plain.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = importer.convert("argument " + (i + 1) + " of " + function, plain.get(i));
    }
    return values;
  }

  /** Integer, Double, BigDecimal, String, Character, Boolean, List, Map, null or a function. */
  public static @Nullable Object toJava(Value value) {
    return value instanceof ListValue ? new Exporter(null).convert(value) : Exporter.scalar(value);
  }

  /** The same, for a value that may hold the maps that a run was given. */
  public static @Nullable Object export(Value value, Machine machine) {
    return value instanceof ListValue
        ? machine.inputs().exporter().convert(value)
        : Exporter.scalar(value);
  }

  static Inputs inputs(Machine machine) {
    return new Inputs(
        machine.environment().variables(),
        machine.setup().names()::fold,
        JavaValues::scalar,
        machine);
  }

  private static @Nullable Value scalar(String name, @Nullable Object plain, Context context) {
    if (plain == null) {
      return NullValue.NULL;
    } else if (plain instanceof Number number) {
      return JavaNumbers.toValue(name, number, context.semantics());
    } else if (plain instanceof String text) {
      return StringValue.of(text);
    } else if (plain instanceof Boolean truth) {
      return BooleanValue.of(truth);
    } else if (plain instanceof CharSequence text) {
      return StringValue.of(text.toString());
    } else if (plain instanceof Character character) {
      return character(name, character, context);
    } else if (plain instanceof Closure function
        && context instanceof Machine machine
        && !machine.canCall(function)) {
      return Unusable.holding(name, plain, "a function of another script");
    } else if (plain instanceof Callable || plain instanceof Unusable) {
      return (Value) plain;
    }
    return plain instanceof HostFunction function ? new HostCallable(name, function) : null;
  }

  private static Value character(String name, Character character, Context context) {
    try {
      return context.semantics().literal(Node.Literal.Form.CHAR, character.toString());
    } catch (Fault refused) {
      return Unusable.failing(name, character, refused);
    }
  }
}
