package dev.patois.language.piklib;

import dev.patois.language.Phrases;
import java.util.List;

/** How Piklib spells what tools write. */
final class PiklibPhrases implements Phrases {
  @Override
  public String print(String expression) {
    return "OUTPUT^PRINT([" + expression + "])";
  }

  @Override
  public String call(String object, String method, List<String> arguments) {
    return object + "^" + method + "(" + String.join(",", arguments) + ")";
  }
}
