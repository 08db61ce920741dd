package dev.patois.value;

/** A signed 32-bit integer. */
public record IntValue(int value) implements NumberValue {
  @Override
  public Type<IntValue> type() {
    return Type.INT;
  }

  @Override
  public double toDouble() {
    return value;
  }

  @Override
  public long toLong() {
    return value;
  }

  @Override
  public boolean isWhole() {
    return true;
  }

  @Override
  public boolean isZero() {
    return value == 0;
  }

  @Override
  public String toString() {
    return Integer.toString(value);
  }
}
