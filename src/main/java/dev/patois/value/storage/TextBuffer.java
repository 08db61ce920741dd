package dev.patois.value.storage;

import java.util.Arrays;

/**
 * The characters that several strings share. It grows at both ends without disturbing any of them.
 * Where one writes over a character, the others can get it back from the journal, if they are ever
 * used again.
 */
public final class TextBuffer {
  private static final long[] NO_EDITS = {};

  public final StringBuilder text;

  /** The characters before this are room to grow into. */
  public int front;

  /** Each edit is a place, above the character that was there. */
  private long[] journal = NO_EDITS;

  private int edits;

  /** No character before this is a surrogate, unless {@link #hasSurrogates}. */
  private int scanned;

  private boolean hasSurrogates;

  public TextBuffer(int roomInFront, int length) {
    this.text = new StringBuilder(roomInFront + length);
    this.front = roomInFront;
    text.setLength(roomInFront);
  }

  public int edits() {
    return edits;
  }

  public void prepend(CharSequence more) {
    front -= more.length();
    for (int i = 0; i < more.length(); i++) {
      put(front + i, more.charAt(i));
    }
  }

  public void overwrite(int place, char character) {
    if (edits == journal.length) {
      journal = Arrays.copyOf(journal, 2 * edits + 4);
    }
    journal[edits++] = (long) place << Character.SIZE | text.charAt(place);
    put(place, character);
  }

  private void put(int place, char character) {
    hasSurrogates |= Character.isSurrogate(character);
    text.setCharAt(place, character);
  }

  public boolean hasSurrogates() {
    for (; scanned < text.length() && !hasSurrogates; scanned++) {
      hasSurrogates = Character.isSurrogate(text.charAt(scanned));
    }
    return hasSurrogates;
  }

  /** A part of the text as it was after so many edits. */
  public String restore(int start, int end, int earlier) {
    char[] restored = new char[end - start];
    text.getChars(start, end, restored, 0);
    for (int i = edits - 1; i >= earlier; i--) {
      int place = (int) (journal[i] >>> Character.SIZE);
      if (place >= start && place < end) {
        restored[place - start] = (char) journal[i];
      }
    }
    return new String(restored);
  }
}
