package dev.patois.value;

/** True or false. */
public enum BooleanValue implements Value {
  FALSE,
  TRUE;

  public static BooleanValue of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public boolean value() {
    return this == TRUE;
  }

  @Override
  public Type<BooleanValue> type() {
    return Type.BOOLEAN;
  }

  @Override
  public String toString() {
    return String.valueOf(value());
  }
}
