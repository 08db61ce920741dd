package dev.patois.language.piklib.world;

import dev.patois.ast.BinaryOp;
import dev.patois.runtime.Machine;
import dev.patois.semantics.Context;
import dev.patois.semantics.Operation;
import dev.patois.syntax.Spans;
import dev.patois.value.BooleanValue;
import dev.patois.value.Census;
import dev.patois.value.IntValue;
import dev.patois.value.OpaqueValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * All that Piklib keeps for one run. Resolved code is shared between runs, and holds none of it.
 */
public final class World implements OpaqueValue {
  private final Machine machine;
  private final NameTable names = new NameTable();
  private final Runs runs;
  private final Mistakes mistakes;
  private final Map<Methods<?>, Map<String, Method>> methods = new IdentityHashMap<>();
  private final List<Declaration> announced = new ArrayList<>();
  private final List<@Nullable Operation<Value, Value>> integerRules =
      new ArrayList<>(Collections.nCopies(BinaryOp.values().length, null));
  private @Nullable Extension extension;
  private @Nullable Random random;

  public World(Machine machine) {
    this.machine = machine;
    this.mistakes = new Mistakes(machine);
    this.runs = new Runs(machine, names, mistakes);
  }

  public static World of(Context context) {
    return context.libraryState(World.class);
  }

  public Machine machine() {
    return machine;
  }

  public NameTable names() {
    return names;
  }

  public Runs runs() {
    return runs;
  }

  public Mistakes mistakes() {
    return mistakes;
  }

  public @Nullable Extension extension() {
    return extension;
  }

  public void extend(Extension more) {
    extension = more;
    names.resolveWith(more);
  }

  /** Notes an object of the file that is being read. */
  public void announce(Declaration declaration) {
    announced.add(declaration);
  }

  /** The objects that were announced since this was last called. */
  public List<Declaration> takeDeclarations() {
    List<Declaration> declarations = List.copyOf(announced);
    announced.clear();
    return declarations;
  }

  /** Names ignore case, and the engine shows them in capitals. */
  public String key(String name) {
    machine.spend(name.length());
    return Spans.name(name).toUpperCase(Locale.ROOT);
  }

  /** The object with a name, in any case. */
  public @Nullable PiklibObject find(String name) {
    return names.find(key(name));
  }

  /** The value of unquoted text: that of the object which it names, or else the text itself. */
  public Value valueOf(String text) {
    PiklibObject object = find(text);
    return object == null ? StringValue.of(text) : object.value(this);
  }

  /** What a method's name, in capitals, means for a type in this dialect. */
  public Method method(Methods<?> type, String key) {
    Map<String, Method> known = methods.computeIfAbsent(type, unused -> new HashMap<>());
    Method method = known.get(key);
    if (method == null) {
      method = type.find(key, machine.semantics());
      if (method.isDeclared()) {
        known.put(key, method);
      }
    }
    return method;
  }

  /** Applies an operator by the dialect's rule. That for two INTEGERs is looked up only once. */
  public Value apply(BinaryOp op, Value left, Value right) {
    if (!(left instanceof IntValue && right instanceof IntValue)) {
      return machine.apply(op, left, right);
    }
    Operation<Value, Value> rule = integerRules.get(op.ordinal());
    if (rule == null) {
      rule = machine.semantics().binary(op).select(left, right);
      integerRules.set(op.ordinal(), rule);
    }
    return rule.apply(left, right, machine);
  }

  /** Whether a comparison holds. */
  public boolean holds(BinaryOp op, Value left, Value right) {
    Value result = apply(op, left, right);
    return result instanceof BooleanValue truth ? truth.value() : machine.truth(result);
  }

  /** Makes the random numbers the same in every run. */
  public void seed(long seed) {
    // Random starts alike from seeds that are alike, so their bits are spread first.
    long spread = seed * 0x9E3779B97F4A7C15L;
    random = new Random(spread ^ spread >>> Integer.SIZE);
  }

  /** One of so many numbers from the lowest up, or the lowest if there are none. */
  public int random(long lowest, long count) {
    if (random == null) {
      random = new Random();
    }
    return (int) (count > 0 ? lowest + (long) (random.nextDouble() * (double) count) : lowest);
  }

  /** Adds all that is live to a count of memory. */
  public void measure(Census census) {
    names.measure(census);
    census.addAll(runs.arguments());
    if (extension != null) {
      extension.measure(census);
    }
  }
}
