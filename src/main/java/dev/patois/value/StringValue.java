package dev.patois.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of UTF-16 code units.
 *
 * <p>A string is a window on a buffer that only ever grows at its end. Copying a string copies the
 * window, and a string that ends where its buffer ends can be extended without disturbing any
 * other. So building a text piece by piece takes linear time.
 *
 * <p>Only languages with mutable strings use {@link #become}. For them a string is an object, and
 * their modules copy it wherever it must not be shared.
 */
public final class StringValue implements Value, CharSequence {
  /** Shorter strings are cheaper to join by copying. */
  private static final int SHORTEST_BUFFER = 64;

  /** A {@link String}, or a {@link StringBuilder} that belongs to one run. */
  private CharSequence buffer;

  private int start;
  private int end;

  private StringValue(CharSequence buffer, int start, int end) {
    this.buffer = buffer;
    this.start = start;
    this.end = end;
  }

  public static StringValue of(String text) {
    return new StringValue(text, 0, text.length());
  }

  /** Another string with the same characters, in constant time. */
  public StringValue copy() {
    return new StringValue(buffer, start, end);
  }

  /** This string followed by more text. */
  public StringValue concat(CharSequence more, Budget budget) {
    long size = (long) length() + more.length();
    budget.reserve(size);
    String tail = more.toString();
    if (buffer instanceof StringBuilder growing && end == growing.length() && start <= size) {
      budget.spend(tail.length());
      return new StringValue(growing.append(tail), start, growing.length());
    }
    if (size < SHORTEST_BUFFER) {
      return of(toString().concat(tail));
    }
    budget.spend(size);
    StringBuilder joined = new StringBuilder((int) size).append(toString()).append(tail);
    return new StringValue(joined, 0, joined.length());
  }

  /** Changes this string in place to hold the characters of another. */
  public StringValue become(StringValue other) {
    buffer = other.buffer;
    start = other.start;
    end = other.end;
    return this;
  }

  @Override
  public StringValue subSequence(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    return new StringValue(buffer, start + from, start + to);
  }

  @Override
  public int length() {
    return end - start;
  }

  @Override
  public char charAt(int index) {
    return buffer.charAt(start + Objects.checkIndex(index, length()));
  }

  @Override
  public Type<StringValue> type() {
    return Type.STRING;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StringValue that
        && length() == that.length()
        && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return buffer instanceof String whole
        ? whole.substring(start, end)
        : ((StringBuilder) buffer).substring(start, end);
  }
}
