package dev.patois.value;

/** The value of something that was never set, where that is not an error. */
public enum MysteriousValue implements Value {
  MYSTERIOUS;

  @Override
  public Type<MysteriousValue> type() {
    return Type.MYSTERIOUS;
  }

  @Override
  public String toString() {
    return "mysterious";
  }
}
