package dev.patois.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.jvm.Jvm;
import org.junit.jupiter.api.Test;

class LoadGrammarTest {
  @Test
  void everyBuiltInDialectsGrammarLoadsAhead() {
    for (String name : Jvm.catalog().bundledNames()) {
      assertTrue(Jvm.catalog().loadGrammarFor(name), name);
    }
  }

  @Test
  void aFileTellsItsGrammarWithoutBeingRead() {
    assertTrue(Jvm.catalog().loadGrammarFor("no/such/song.ROCK"));
  }

  @Test
  void otherTextTellsNoGrammar() {
    assertFalse(Jvm.catalog().loadGrammarFor("1.5 + 2"));
    assertFalse(Jvm.catalog().loadGrammarFor("no-such-descriptor.json"));
  }
}
