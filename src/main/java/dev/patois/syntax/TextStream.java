package dev.patois.syntax;

import dev.patois.source.Accents;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Feeds a lexer code points, but counts in UTF-16 offsets so that tokens index the string. A letter
 * and the combining marks after it are fed as the one accented letter, and keep their own text.
 */
final class TextStream implements CharStream {
  /** Text below this needs no further class loaded. */
  static final int FIRST_MARK = 0x300;

  private final String text;
  private int position;

  TextStream(String text) {
    this.text = text;
  }

  @Override
  public void consume() {
    position = after(position);
  }

  private int after(int at) {
    int next = at + Character.charCount(text.codePointAt(at));
    if (isMark(next) && takesMarks(at)) {
      while (isMark(next)) {
        next++;
      }
    }
    return next;
  }

  private boolean isMark(int at) {
    return at < text.length() && text.charAt(at) >= FIRST_MARK && Accents.isMark(text.charAt(at));
  }

  /** The letter of an escape stays what it is. */
  private boolean takesMarks(int at) {
    return Character.isLetter(text.codePointAt(at)) && (at == 0 || text.charAt(at - 1) != '\\');
  }

  private int character(int at) {
    int character = text.codePointAt(at);
    for (int mark = at + 1; isMark(mark) && takesMarks(at); mark++) {
      character = Accents.joined(character, text.charAt(mark));
    }
    return character;
  }

  @SuppressWarnings("checkstyle:MethodName")
  @Override
  public int LA(int ahead) {
    int at = position;
    for (int i = 1; i < ahead && at < text.length(); i++) {
      at = after(at);
    }
    return ahead > 0 && at < text.length() ? character(at) : EOF;
  }

  @Override
  public String getText(Interval interval) {
    int end = Math.min(interval.b + 1, text.length());
    return text.substring(Math.min(interval.a, end), end);
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return position;
  }

  @Override
  public void seek(int index) {
    position = index;
  }

  @Override
  public int size() {
    return text.length();
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public String toString() {
    return text;
  }
}
