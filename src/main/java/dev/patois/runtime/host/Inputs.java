package dev.patois.runtime.host;

import dev.patois.semantics.Context;
import dev.patois.value.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A host's variables on their way into one run. A bad one matters only if the script reads it. */
public final class Inputs {
  private final Map<String, ? extends @Nullable Object> variables;
  private final UnaryOperator<String> fold;
  private final Importer.Scalars scalars;
  private final Context context;
  private @Nullable Importer importer;
  private Map<String, Object> implied = Map.of();

  /** By folded name, the variables whose slots were left empty. */
  private @Nullable Map<String, Unusable> refused;

  public Inputs(
      Map<String, ? extends @Nullable Object> variables,
      UnaryOperator<String> fold,
      Importer.Scalars scalars,
      Context context) {
    this.variables = variables;
    this.fold = fold;
    this.scalars = scalars;
    this.context = context;
  }

  /** One importer serves all the variables, so that two names for one list stay so. */
  public Importer importer() {
    if (importer == null) {
      importer = new Importer(scalars, context);
    }
    return importer;
  }

  /** Copies values out, with the keys that the host's maps came with. */
  public Exporter exporter() {
    return new Exporter(importer);
  }

  /** Converts the variables that have a slot, which is found by folded name or is negative. */
  public void fill(@Nullable Value[] slots, ToIntFunction<String> slotOf) {
    @Nullable String[] spellings = new String[slots.length];
    for (Map.Entry<String, ? extends @Nullable Object> given : variables.entrySet()) {
      String name = given.getKey();
      int slot = slotOf.applyAsInt(fold.apply(name));
      if (slot >= 0) {
        Value value = convert(name, given.getValue(), spellings[slot]);
        spellings[slot] = name;
        slots[slot] = value instanceof Unusable unusable ? setAside(name, unusable) : value;
      }
    }
  }

  /** Converts every variable, for a library that finds names as it runs. */
  public void forEach(BiConsumer<String, Value> action) {
    Map<String, String> spellings = new HashMap<>();
    variables.forEach(
        (name, plain) ->
            action.accept(name, convert(name, plain, spellings.put(fold.apply(name), name))));
  }

  private Value convert(String name, @Nullable Object plain, @Nullable String otherSpelling) {
    if (otherSpelling != null
        && !(variables instanceof Layers layers && layers.areApart(name, otherSpelling))) {
      return Unusable.ambiguous(name, otherSpelling);
    }
    Value scalar = scalars.of(name, plain, context);
    return scalar == null ? importer().convert(name, plain) : scalar;
  }

  private @Nullable Value setAside(String name, Unusable unusable) {
    if (refused == null) {
      refused = new HashMap<>();
    }
    refused.put(fold.apply(name), unusable);
    return null;
  }

  /** Converts a variable that a library adds, which then counts as given rather than as made. */
  public Value imply(String name, Object plain) {
    implied = new HashMap<>(implied);
    implied.put(fold.apply(name), plain);
    return convert(name, plain, null);
  }

  /** What {@link #imply} was given, by folded name. */
  public Map<String, Object> implied() {
    return implied;
  }

  /** A session is given its variables once, but any later input may be the first to read one. */
  public void keepRefusalsOf(Inputs earlier) {
    refused = earlier.refused;
  }

  /** Fails if a name has no variable only because the host's value for it was refused. */
  public void checkAbsent(String name) {
    Unusable unusable = refused == null ? null : refused.get(fold.apply(name));
    if (unusable != null) {
      throw unusable.refusal();
    }
  }
}
