package dev.patois.language.rockstar;

import dev.patois.language.Phrases;

/** How Rockstar 1 spells what tools write: as version 2 does, but a string cannot hold a quote. */
final class Rockstar1Phrases extends RockstarPhrases {
  @Override
  public String string(String text) {
    return new Phrases() {}.string(text);
  }
}
