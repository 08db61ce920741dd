package dev.patois.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** Feeds a lexer code points, but counts in UTF-16 offsets so that tokens index the string. */
final class TextStream implements CharStream {
  private final String text;
  private int position;

  TextStream(String text) {
    this.text = text;
  }

  @Override
  public void consume() {
    position += Character.charCount(text.codePointAt(position));
  }

  @SuppressWarnings("checkstyle:MethodName")
  @Override
  public int LA(int ahead) {
    int at = position;
    for (int i = 1; i < ahead && at < text.length(); i++) {
      at += Character.charCount(text.codePointAt(at));
    }
    return ahead > 0 && at < text.length() ? text.codePointAt(at) : EOF;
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
