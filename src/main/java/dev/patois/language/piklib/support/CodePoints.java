package dev.patois.language.piklib.support;

import dev.patois.value.Budget;
import dev.patois.value.StringValue;

/** A string, taken by code points. That costs nothing unless some need two code units. */
public record CodePoints(StringValue text, Budget budget) {
  private boolean isNarrow() {
    return !text.mayHoldSurrogates();
  }

  public int length() {
    return positionAt(text.length());
  }

  private int positionAt(int offset) {
    if (isNarrow()) {
      return offset;
    }
    budget.spend(offset);
    return Character.codePointCount(text, 0, offset);
  }

  /** The offset of a position, which is first clamped to the text. */
  private int offset(long position) {
    int clamped = (int) Math.max(0, Math.min(position, length()));
    return isNarrow() ? clamped : Character.offsetByCodePoints(text, 0, clamped);
  }

  public StringValue slice(long start, long end) {
    return text.subSequence(offset(start), offset(end));
  }

  /** The first position of a text at or after another, or -1. */
  public int find(String sought, int from) {
    for (int at = offset(from); at <= text.length() - sought.length(); at++) {
      int same = 0;
      while (same < sought.length() && text.charAt(at + same) == sought.charAt(same)) {
        same++;
      }
      budget.spend(same + 1L);
      if (same == sought.length()) {
        return positionAt(at);
      }
    }
    return -1;
  }

  /** The text with a range replaced. Unless it grows or shrinks inside, the rest is not copied. */
  public StringValue replace(long start, long end, String replacement) {
    int from = offset(start);
    int to = offset(end);
    if (to - from == replacement.length() && from < to) {
      StringValue changed = text.copy();
      for (int i = from; i < to; i++) {
        changed.set(i, replacement.charAt(i - from), budget);
      }
      return changed;
    }
    StringValue rest = text.subSequence(to, text.length());
    if (from == 0 && replacement.isEmpty()) {
      return rest;
    }
    StringValue head = text.subSequence(0, from);
    return replacement.isEmpty() && rest.isEmpty()
        ? head
        : head.concat(replacement, budget).concat(rest, budget);
  }
}
