package dev.patois.semantics.modules.text;

import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.Texts;
import dev.patois.value.StringValue;
import java.nio.charset.Charset;

public final class Cp1250StringOrder implements SemanticsModule {
  @Override
  public String summary() {
    return "Strings are ordered by their CP1250 bytes. Other characters come after those.";
  }

  @Override
  public void define(Rules rules) {
    rules.equality(STRING, STRING, Texts::equal);
    rules.ordering(STRING, STRING, Cp1250StringOrder::compare);
  }

  private static int compare(StringValue left, StringValue right, Context context) {
    context.spend(Math.min(left.length(), right.length()));
    int at = 0;
    while (at < left.length() && at < right.length()) {
      int one = Character.codePointAt(left, at);
      int other = Character.codePointAt(right, at);
      if (one != other) {
        return Integer.compare(rank(one), rank(other));
      }
      at += Character.charCount(one);
    }
    return Integer.compare(left.length(), right.length());
  }

  private static int rank(int character) {
    if (character < 128) {
      return character;
    }
    // A byte that the code page leaves undefined decodes as U+FFFD, which is not in it.
    int place = character == 0xFFFD ? -1 : CodePage.UPPER_HALF.indexOf(character);
    return place < 0 ? 256 + character : 128 + place;
  }

  /** A holder, so that the code page is loaded only when it is needed. */
  private static final class CodePage {
    static final String UPPER_HALF = upperHalf();

    private static String upperHalf() {
      byte[] bytes = new byte[128];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (128 + i);
      }
      return new String(bytes, Charset.forName("windows-1250"));
    }
  }
}
