package dev.patois.value;

import dev.patois.value.storage.TextBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of UTF-16 code units.
 *
 * <p>A string is a window on a text, so copying it or taking a part costs constant time. One that
 * ends where its {@link TextBuffer} does, on either side, is extended without disturbing any other.
 * So building a text piece by piece takes linear time.
 *
 * <p>Only languages with mutable strings use {@link #become}, {@link #set} and {@link #append}. For
 * them a string is an object, and their modules copy it wherever it must not be shared.
 */
public final class StringValue implements Value, CharSequence {
  /** Shorter strings are cheaper to copy than to share. */
  private static final int SHORTEST_BUFFER = 64;

  private static final String[] CHARACTERS = new String[256];

  /** A {@link String}, or a {@link TextBuffer} that belongs to one run. */
  private Object text;

  private int start;
  private int end;

  /** How many of the buffer's edits this string knows of. */
  private int seen;

  Loans.@Nullable Keeper keeper;

  private StringValue(Object text, int start, int end, int seen) {
    this.text = text;
    this.start = start;
    this.end = end;
    this.seen = seen;
  }

  public static StringValue of(String text) {
    return new StringValue(text, 0, text.length(), 0);
  }

  /** The string of one character. */
  public static StringValue ofChar(char character) {
    String known = character < CHARACTERS.length ? CHARACTERS[character] : null;
    return new StringValue(known == null ? remember(character) : known, 0, 1, 0);
  }

  /** Threads may race here, but all store the same. */
  private static String remember(char character) {
    String single = String.valueOf(character);
    if (character < CHARACTERS.length) {
      CHARACTERS[character] = single;
    }
    return single;
  }

  /** Another string with the same characters, in constant time. */
  public StringValue copy() {
    return new StringValue(text, start, end, seen);
  }

  /** The buffer, if there is one. A string whose buffer another has written to leaves it first. */
  private @Nullable TextBuffer buffer() {
    if (!(text instanceof TextBuffer shared)) {
      return null;
    }
    if (shared.edits() == seen) {
      return shared;
    }
    show(of(shared.restore(start, end, seen)));
    return null;
  }

  /** This string followed by more text. */
  public StringValue concat(CharSequence more, Budget budget) {
    long size = (long) length() + more.length();
    budget.reserve(size);
    return size < SHORTEST_BUFFER
        ? of(toString().concat(more.toString()))
        : concatLong(more, (int) size, budget);
  }

  private StringValue concatLong(CharSequence more, int size, Budget budget) {
    TextBuffer theirs =
        more instanceof StringValue other && other.length() > length() ? other.buffer() : null;
    if (theirs != null
        && more instanceof StringValue other
        && other.start == theirs.front
        && theirs.front >= length()) {
      budget.spend(length());
      theirs.prepend(toString());
      return new StringValue(theirs, theirs.front, other.end, other.seen);
    }
    String tail = more.toString();
    TextBuffer ours = buffer();
    // A queue would otherwise keep all that has been taken from its front.
    if (theirs == null && ours != null && end == ours.text.length() && start - ours.front <= size) {
      budget.spend(tail.length());
      return new StringValue(ours, start, ours.text.append(tail).length(), seen);
    }
    budget.spend(size);
    TextBuffer joined =
        new TextBuffer(theirs == null ? 0 : Math.min(size / 2, Integer.MAX_VALUE - 8 - size), size);
    joined.text.append(toString()).append(tail);
    return new StringValue(joined, joined.front, joined.text.length(), 0);
  }

  /** Changes this string in place to hold the characters of another. */
  public StringValue become(StringValue other) {
    changing();
    show(other);
    return this;
  }

  /** Changes one character in place, in amortised constant time. */
  public StringValue set(int index, char character, Budget budget) {
    Objects.checkIndex(index, length());
    changing();
    TextBuffer shared = buffer();
    if (shared == null || !hasRoomInJournal(shared, 1)) {
      budget.spend(length());
      shared = moveToNewBuffer();
    }
    shared.overwrite(start + index, character);
    seen++;
    return this;
  }

  private TextBuffer moveToNewBuffer() {
    TextBuffer own = new TextBuffer(0, length());
    own.text.append(toString());
    show(new StringValue(own, 0, length(), 0));
    return own;
  }

  /** False only if each code unit is a whole code point. It takes amortised constant time. */
  public boolean mayHoldSurrogates() {
    if (length() >= SHORTEST_BUFFER) {
      TextBuffer shared = buffer();
      return (shared == null ? moveToNewBuffer() : shared).hasSurrogates();
    }
    int plain = 0;
    while (plain < length() && !Character.isSurrogate(charAt(plain))) {
      plain++;
    }
    return plain < length();
  }

  /** Adds text in place. Where characters were taken from the end, it goes over them. */
  public StringValue append(CharSequence more, Budget budget) {
    changing();
    String tail = more.toString();
    TextBuffer shared = buffer();
    if (shared == null || end == shared.text.length() || !hasRoomInJournal(shared, tail.length())) {
      return become(concat(tail, budget));
    }
    budget.reserve((long) length() + tail.length());
    budget.spend(tail.length());
    for (int i = 0; i < tail.length(); i++, end++) {
      if (end < shared.text.length()) {
        shared.overwrite(end, tail.charAt(i));
      } else {
        shared.text.append(tail.charAt(i));
      }
    }
    seen = shared.edits();
    return this;
  }

  /** A longer journal has paid for a fresh buffer. */
  private boolean hasRoomInJournal(TextBuffer shared, int edits) {
    return (long) shared.edits() + edits <= length() / 16 + 16;
  }

  void changing() {
    if (keeper != null) {
      keeper.beforeWrite();
    }
  }

  private void show(StringValue other) {
    text = other.text;
    start = other.start;
    end = other.end;
    seen = other.seen;
  }

  /** What holds the characters, which other strings may share. */
  Object storage() {
    return text;
  }

  @Override
  public StringValue subSequence(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    if (to - from == 1) {
      return ofChar(charAt(from));
    }
    TextBuffer shared = buffer();
    return shared != null && to - from < SHORTEST_BUFFER
        ? of(shared.text.substring(start + from, start + to))
        : new StringValue(text, start + from, start + to, seen);
  }

  @Override
  public int length() {
    return end - start;
  }

  @Override
  public boolean isEmpty() {
    return end == start;
  }

  @Override
  public char charAt(int index) {
    Objects.checkIndex(index, length());
    TextBuffer shared = buffer();
    return shared == null
        ? ((String) text).charAt(start + index)
        : shared.text.charAt(start + index);
  }

  @Override
  public Type<StringValue> type() {
    return Type.STRING;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof StringValue that) || length() != that.length()) {
      return false;
    }
    if (isWhole() && that.isWhole()) {
      return text.equals(that.text);
    }
    int same = 0;
    while (same < length() && charAt(same) == that.charAt(same)) {
      same++;
    }
    return same == length();
  }

  private boolean isWhole() {
    return text instanceof String whole && whole.length() == length();
  }

  /** That of a {@link String}, which remembers its own. */
  @Override
  public int hashCode() {
    if (isWhole()) {
      return text.hashCode();
    }
    int hash = 0;
    for (int i = 0; i < length(); i++) {
      hash = 31 * hash + charAt(i);
    }
    return hash;
  }

  @Override
  public String toString() {
    TextBuffer shared = buffer();
    return shared == null
        ? ((String) text).substring(start, end)
        : shared.text.substring(start, end);
  }
}
