package dev.patois.value;

/** A number of any of the three kinds. A library that reads these works under any semantics. */
public sealed interface NumberValue extends Value permits IntValue, DoubleValue, DecimalValue {
  /** The nearest double. */
  double toDouble();

  /** The number truncated toward zero and clamped to the range of a long. NaN gives 0. */
  long toLong();

  boolean isWhole();

  boolean isZero();
}
