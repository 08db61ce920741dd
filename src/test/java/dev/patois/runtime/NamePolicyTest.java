package dev.patois.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.patois.semantics.NamePolicy;
import org.junit.jupiter.api.Test;

class NamePolicyTest {
  private static NamePolicy policy(boolean ignoreCase) {
    return new NamePolicy(
        ignoreCase, NamePolicy.Unknown.ERROR, NamePolicy.NewVariables.GLOBAL, false, false);
  }

  @Test
  void foldingLowersEveryAlphabet() {
    assertEquals("title_żółć", policy(true).fold("TITLE_ŻÓŁĆ"));
  }

  @Test
  void bothSmallSigmasFoldAlike() {
    assertEquals("οδοσ", policy(true).fold("ΟΔΟΣ"));
    assertEquals("οδοσ", policy(true).fold("οδος"));
  }

  @Test
  void nothingFoldsWhereCaseMatters() {
    assertEquals("Οδος", policy(false).fold("Οδος"));
  }
}
