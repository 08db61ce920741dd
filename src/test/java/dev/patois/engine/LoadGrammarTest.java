package dev.patois.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class LoadGrammarTest {
  @Test
  void everyBuiltInDialectsGrammarLoadsAhead() {
    for (String name : Descriptors.BUNDLED) {
      assertTrue(Catalog.bundled().loadGrammarFor(name), name);
    }
  }

  @Test
  void aFileTellsItsGrammarWithoutBeingRead() {
    assertTrue(Catalog.bundled().loadGrammarFor("no/such/song.ROCK"));
  }

  @Test
  void otherTextTellsNoGrammar() {
    assertFalse(Catalog.bundled().loadGrammarFor("1.5 + 2"));
    assertFalse(Catalog.bundled().loadGrammarFor("no-such-descriptor.json"));
  }
}
