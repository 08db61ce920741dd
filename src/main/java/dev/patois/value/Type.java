package dev.patois.value;

import java.util.List;

/** A type of value. Its parameter lets a rule receive its operands without casting them. */
public final class Type<V extends Value> {
  public static final Type<IntValue> INT = new Type<>(0, "int", IntValue.class);
  public static final Type<DoubleValue> DOUBLE = new Type<>(1, "double", DoubleValue.class);
  public static final Type<DecimalValue> DECIMAL = new Type<>(2, "decimal", DecimalValue.class);
  public static final Type<StringValue> STRING = new Type<>(3, "string", StringValue.class);
  public static final Type<CharValue> CHAR = new Type<>(4, "char", CharValue.class);
  public static final Type<BooleanValue> BOOLEAN = new Type<>(5, "boolean", BooleanValue.class);
  public static final Type<NullValue> NULL = new Type<>(6, "null", NullValue.class);
  public static final Type<MysteriousValue> MYSTERIOUS =
      new Type<>(7, "mysterious", MysteriousValue.class);
  public static final Type<ListValue> LIST = new Type<>(8, "list", ListValue.class);
  public static final Type<FunctionValue> FUNCTION = new Type<>(9, "function", FunctionValue.class);
  public static final Type<OpaqueValue> OPAQUE = new Type<>(10, "object", OpaqueValue.class);

  /** In a rule, stands for each of the three number types. No value has this type. */
  public static final Type<NumberValue> NUMBER = new Type<>(-1, "number", NumberValue.class);

  /** In a rule, stands for every type. No value has this type. */
  public static final Type<Value> ANY = new Type<>(-1, "any", Value.class);

  /** The types that a value can have, in the order of {@link #index()}. */
  public static final List<Type<?>> ALL =
      List.of(
          INT, DOUBLE, DECIMAL, STRING, CHAR, BOOLEAN, NULL, MYSTERIOUS, LIST, FUNCTION, OPAQUE);

  private final int index;
  private final String defaultName;
  private final Class<V> javaClass;

  private Type(int index, String defaultName, Class<V> javaClass) {
    this.index = index;
    this.defaultName = defaultName;
    this.javaClass = javaClass;
  }

  /** This type's place in {@link #ALL}, for use in tables. */
  public int index() {
    return index;
  }

  public Class<V> javaClass() {
    return javaClass;
  }

  /** Whether a rule written for this type applies to values of the other. */
  public boolean covers(Type<?> other) {
    return javaClass.isAssignableFrom(other.javaClass);
  }

  /** The name that this type has unless a module gives it another. */
  @Override
  public String toString() {
    return defaultName;
  }
}
