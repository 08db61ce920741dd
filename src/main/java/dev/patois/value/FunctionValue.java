package dev.patois.value;

/** Something that can be called. Two functions are equal only if they are the same object. */
public non-sealed interface FunctionValue extends Value {
  /** The name that it was defined under, or the empty string. */
  String name();

  @Override
  default Type<FunctionValue> type() {
    return Type.FUNCTION;
  }
}
