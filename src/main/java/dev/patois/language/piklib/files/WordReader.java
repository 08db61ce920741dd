package dev.patois.language.piklib.files;

import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.BooleanValue;
import dev.patois.value.Budget;
import dev.patois.value.DoubleValue;
import dev.patois.value.IntValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the little-endian words and tagged items of a saved ARRAY or MULTIARRAY. */
public final class WordReader {
  static final int INTEGER = 1;
  static final int STRING = 2;
  static final int BOOL = 3;
  static final int DOUBLE = 4;

  /** A DOUBLE is saved as a whole number of these parts, as BlooMoo does it. */
  static final double SCALE = 10_000;

  private final String name;
  private final ByteBuffer bytes;
  private final Budget budget;

  public WordReader(String name, byte[] bytes, Budget budget) {
    this.name = name;
    this.bytes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.budget = budget;
  }

  /** The items of an ARRAY's file: a count, and then so many. */
  public List<Value> items() {
    int count = size();
    List<Value> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(item());
    }
    return items;
  }

  public boolean isAtEnd() {
    return !bytes.hasRemaining();
  }

  public int word() {
    require(Integer.BYTES);
    return bytes.getInt();
  }

  /** A word that says how large something is. Nothing is allocated on its word alone. */
  public int size() {
    int size = word();
    if (size < 0) {
      throw damaged("it gives the size " + size);
    }
    budget.reserve(size);
    return size;
  }

  public Value item() {
    int tag = word();
    return switch (tag) {
      case INTEGER -> new IntValue(word());
      case STRING -> StringValue.of(text());
      case BOOL -> BooleanValue.of(word() != 0);
      case DOUBLE -> new DoubleValue(word() / SCALE);
      default -> throw damaged("it has an item of the unknown kind " + tag);
    };
  }

  private String text() {
    int length = size();
    require(length);
    byte[] text = new byte[length];
    bytes.get(text);
    // The engine may count the zero that ends a string in C.
    boolean isEnded = length > 0 && text[length - 1] == 0;
    return GameText.decode(name, isEnded ? Arrays.copyOf(text, length - 1) : text).text();
  }

  private void require(int count) {
    if (bytes.remaining() < count) {
      throw damaged("it ends too soon");
    }
  }

  public Fault damaged(String how) {
    return Fault.runtime("the file " + Wording.quote(name) + " is damaged: " + how);
  }
}
