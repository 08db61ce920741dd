package dev.patois.value;

/** No value: the result of something that returns nothing. */
public enum NullValue implements Value {
  NULL;

  @Override
  public Type<NullValue> type() {
    return Type.NULL;
  }

  @Override
  public String toString() {
    return "null";
  }
}
