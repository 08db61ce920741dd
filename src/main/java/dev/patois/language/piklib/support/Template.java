package dev.patois.language.piklib.support;

import dev.patois.language.piklib.syntax.Words;
import dev.patois.value.Budget;
import dev.patois.value.IntValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A word or a string of the source, cut at its {@code $1} to {@code $9}. */
public final class Template {
  /** The text around the placeholders, of which there is one more than of them. */
  private final String[] pieces;

  private final int[] indexes;
  private final boolean isOnlyAnArgument;

  public Template(String text) {
    List<String> between = new ArrayList<>();
    int[] found = new int[text.length() / 2];
    int kept = 0;
    for (int at = Words.nextPlaceholder(text, 0); at >= 0; at = Words.nextPlaceholder(text, kept)) {
      found[between.size()] = text.charAt(at + 1) - '1';
      between.add(text.substring(kept, at));
      kept = at + 2;
    }
    indexes = Arrays.copyOf(found, between.size());
    between.add(text.substring(kept));
    pieces = between.toArray(new String[0]);
    isOnlyAnArgument = indexes.length == 1 && text.length() == 2;
  }

  /** The text with arguments in it, each an INTEGER or text. A {@code $n} with none stays. */
  public String fill(Value[] arguments, Budget budget) {
    if (isOnlyAnArgument && indexes[0] < arguments.length) {
      return arguments[indexes[0]].toString();
    }
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int i = 0; i < indexes.length; i++) {
      if (indexes[i] >= arguments.length) {
        text.append('$').append(indexes[i] + 1);
      } else if (arguments[indexes[i]] instanceof IntValue number) {
        text.append(number.value());
      } else {
        String argument = arguments[indexes[i]].toString();
        budget.reserve((long) text.length() + argument.length());
        text.append(argument);
      }
      text.append(pieces[i + 1]);
    }
    return text.toString();
  }
}
