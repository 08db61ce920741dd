package dev.patois.value;

/** One UTF-16 code unit. */
public record CharValue(char value) implements Value {
  @Override
  public Type<CharValue> type() {
    return Type.CHAR;
  }

  @Override
  public String toString() {
    return String.valueOf(value);
  }
}
