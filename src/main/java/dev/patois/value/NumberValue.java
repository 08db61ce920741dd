package dev.patois.value;

import dev.patois.value.storage.PackedDecimals;
import org.jspecify.annotations.Nullable;

/** A number of any of the three kinds. A library that reads these works under any semantics. */
public sealed interface NumberValue extends Value permits IntValue, DoubleValue, DecimalValue {
  /** The nearest double. */
  double toDouble();

  /** The number truncated toward zero and clamped to the range of a long. NaN gives 0. */
  long toLong();

  boolean isWhole();

  boolean isZero();

  /**
   * How a number is kept in one word, so that a list or compiled code needs no object. Internal.
   */
  enum Packing {
    DOUBLES,
    DECIMALS;

    /** What stands for a value that has no word. */
    public static final long NONE = PackedDecimals.NONE;

    /** The packing that has a word for a value, if either has. */
    public static @Nullable Packing of(Value value) {
      if (value instanceof DoubleValue) {
        return DOUBLES;
      }
      return value instanceof DecimalValue decimal && decimal.word() != NONE ? DECIMALS : null;
    }

    public Class<? extends NumberValue> type() {
      return this == DOUBLES ? DoubleValue.class : DecimalValue.class;
    }

    /** The word for a number of this packing's type. Only a decimal may have none. */
    public long pack(Value number) {
      return this == DOUBLES
          ? Double.doubleToRawLongBits(((DoubleValue) number).value())
          : ((DecimalValue) number).word();
    }

    public long packWhole(int whole) {
      return this == DOUBLES ? Double.doubleToRawLongBits(whole) : PackedDecimals.of(whole, 0);
    }

    public Value unpack(long word) {
      return this == DOUBLES
          ? new DoubleValue(Double.longBitsToDouble(word))
          : DecimalValue.ofWord(word);
    }

    /** A word as an index, or a negative number if it is none. */
    public int index(long word) {
      if (this == DECIMALS) {
        return PackedDecimals.index(word);
      }
      double exact = Double.longBitsToDouble(word);
      return (int) exact == exact ? (int) exact : -1;
    }
  }
}
