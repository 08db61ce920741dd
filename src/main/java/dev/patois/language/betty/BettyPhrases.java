package dev.patois.language.betty;

import dev.patois.language.Phrases;

/** How Betty spells what tools write. */
final class BettyPhrases implements Phrases {
  @Override
  public String string(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  @Override
  public String print(String expression) {
    return "println(" + expression + ")";
  }
}
