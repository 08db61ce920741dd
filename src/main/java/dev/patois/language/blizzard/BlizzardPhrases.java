package dev.patois.language.blizzard;

import dev.patois.language.Phrases;

/** How Blizzard spells what tools write. */
final class BlizzardPhrases implements Phrases {
  @Override
  public String print(String expression) {
    return "WRITELN(" + expression + ")";
  }
}
