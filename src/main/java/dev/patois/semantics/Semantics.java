package dev.patois.semantics;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.UnaryOp;
import dev.patois.source.Fault;
import dev.patois.value.DecimalValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.IntValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rules of an ordered list of modules, as tables. It does not change once it is built, so runs
 * can share it. Modules and libraries reach it through a {@link Context}.
 */
public final class Semantics {
  /** Hears of each operator rule and cast that is tried. */
  public interface Observer {
    /**
     * Runs one rule and answers its result, which is null if the rule declined.
     *
     * @param action an operator's symbol, or {@code cast}
     */
    @Nullable Value observe(
        String module, String action, List<Value> operands, Supplier<@Nullable Value> rule);
  }

  final Map<BinaryOp, Table<Operation<Value, Value>>> binary = new EnumMap<>(BinaryOp.class);
  final Map<BinaryOp, Table<Operation<Value, Value>>> compound = new EnumMap<>(BinaryOp.class);
  final Map<UnaryOp, Table<Operation<Value, Value>>> unary = new EnumMap<>(UnaryOp.class);
  final Table<Operation<Value, Value>> truth = new Table<>(NoRule::condition);
  final Table<Operation<Value, Value>> stored = new Table<>(Shortcut.SAME);
  final Table<Operation<Value, Value>> passed = new Table<>(Shortcut.SAME);
  final Table<Operation<Value, Value>> step =
      new Table<>((container, key, context) -> context.apply(BinaryOp.INDEX, container, key));
  final Table<Operation.Write<Value, Value>> write = new Table<>(NoRule::write);
  final Table<Operation.Unary<Value, Cursor>> items = new Table<>(NoRule::items);
  final Table<Operation.Unary<Value, Cursor>> entries = new Table<>(NoRule::entries);
  final Table<Operation.Unary<Value, Value>> casts = new Table<>((value, context) -> value);
  final Table<Operation.Unary<Value, String>> text =
      new Table<>((value, context) -> value.toString());
  final Table<Operation.Unary<Value, String>> display =
      new Table<>((value, context) -> context.text(value));
  final Map<Type<?>, String> typeNames = new HashMap<>();
  final Set<Type<?>> unshown = new HashSet<>();
  final Map<Node.Literal.Form, Function<String, Value>> literals =
      new EnumMap<>(Node.Literal.Form.class);
  final Map<String, Builtin> builtins = new HashMap<>();
  final Map<String, Signature> signatures = new LinkedHashMap<>();
  final Set<String> features = new HashSet<>();
  @Nullable Type<? extends NumberValue> wholeType;
  @Nullable Type<? extends NumberValue> fractionType;

  private final @Nullable Observer observer;

  private Semantics(@Nullable Observer observer) {
    this.observer = observer;
    BinaryOperator<Operation<Value, Value>> orElse = Semantics::orElse;
    for (BinaryOp op : BinaryOp.values()) {
      Operation<Value, Value> none = NoRule.binary(op);
      binary.put(op, new Table<>(none, orElse));
      compound.put(op, new Table<>(none, orElse));
    }
    for (UnaryOp op : UnaryOp.values()) {
      unary.put(op, new Table<>(NoRule.unary(op)));
    }
  }

  /** Builds the tables. With an observer, every operator rule and cast reports to it. */
  public static Semantics of(List<? extends SemanticsModule> modules, @Nullable Observer observer) {
    Semantics semantics = new Semantics(observer);
    for (SemanticsModule module : modules) {
      module.define(new Rules(semantics, module.name(), observer));
    }
    new Defaults().define(new Rules(semantics, Defaults.NAME, observer));
    return semantics;
  }

  private static Operation<Value, Value> orElse(
      Operation<Value, Value> first, Operation<Value, Value> next) {
    return (left, right, context) -> {
      Value result = first.apply(left, right, context);
      return result == null ? next.apply(left, right, context) : result;
    };
  }

  /** Whom these rules report to, if anyone. */
  public @Nullable Observer observer() {
    return observer;
  }

  public Table<Operation<Value, Value>> binary(BinaryOp op) {
    return Objects.requireNonNull(binary.get(op));
  }

  /** The rules of compound assignment, which are the operator's unless a module says otherwise. */
  public Table<Operation<Value, Value>> compound(BinaryOp op) {
    return Objects.requireNonNull(compound.get(op));
  }

  /** Like the other rules about one value, these are given that value as both operands. */
  public Table<Operation<Value, Value>> unary(UnaryOp op) {
    return Objects.requireNonNull(unary.get(op));
  }

  /** Rules that turn a condition into a boolean. */
  public Table<Operation<Value, Value>> truth() {
    return truth;
  }

  /** Rules that make what an assignment stores. */
  public Table<Operation<Value, Value>> stored() {
    return stored;
  }

  /** Rules that make what a parameter receives. */
  public Table<Operation<Value, Value>> passed() {
    return passed;
  }

  /** Rules that find the inner container, for a write with several indexes. */
  public Table<Operation<Value, Value>> step() {
    return step;
  }

  public Table<Operation.Write<Value, Value>> write() {
    return write;
  }

  /** Rules that start a loop over a value's items, or over its keyed entries. */
  public Table<Operation.Unary<Value, Cursor>> cursors(boolean keyed) {
    return keyed ? entries : items;
  }

  /** Starts such a loop. */
  public Cursor cursor(Value source, boolean keyed, Context context) {
    return cursors(keyed).select(source, source).apply(source, context);
  }

  Value cast(Value value, Type<?> type, Context context) {
    Value cast = casts.select(value.type(), type).apply(value, context);
    if (!type.covers(cast.type())) {
      throw Fault.runtime("cannot cast " + typeName(value.type()) + " to " + typeName(type));
    }
    return cast;
  }

  String text(Value value, Context context) {
    return text.select(value, value).apply(value, context);
  }

  String display(Value value, Context context) {
    return display.select(value, value).apply(value, context);
  }

  /** Whether a result is worth showing at all. */
  public boolean shows(Value value) {
    return !unshown.contains(value.type());
  }

  public String typeName(Type<?> type) {
    return typeNames.getOrDefault(type, type.toString());
  }

  /** The value of a literal. */
  public Value literal(Node.Literal.Form form, String text) {
    return Objects.requireNonNull(literals.get(form)).apply(text);
  }

  /** The type of a number written without a fraction. */
  public Type<? extends NumberValue> wholeType() {
    return Objects.requireNonNullElse(wholeType, Type.DOUBLE);
  }

  /** The type of a number written with a fraction. */
  public Type<? extends NumberValue> fractionType() {
    return Objects.requireNonNullElse(fractionType, Type.DOUBLE);
  }

  /** A whole number. One that is too large for the dialect's integers is made as a fraction. */
  public NumberValue number(long whole) {
    if (wholeType == Type.DECIMAL) {
      return DecimalValue.of(whole);
    }
    return wholeType == Type.INT && whole == (int) whole
        ? new IntValue((int) whole)
        : fraction((double) whole);
  }

  public NumberValue fraction(double number) {
    DoubleValue value = new DoubleValue(number);
    return fractionType == Type.DECIMAL ? DecimalValue.of(value) : value;
  }

  public @Nullable Builtin builtin(String name) {
    return builtins.get(name);
  }

  public Set<String> builtinNames() {
    return Collections.unmodifiableSet(builtins.keySet());
  }

  /** The built-ins that users know, by name, in the order of their declarations. */
  public Map<String, Signature> signatures() {
    return Collections.unmodifiableMap(signatures);
  }

  /** Whether there is a built-in of this name, or a module that provides this feature. */
  public boolean provides(String feature) {
    return builtins.containsKey(feature) || features.contains(feature);
  }
}
