package dev.patois.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedTreeTest {
  private static Node tree(String dialect, String expression) {
    Syntax syntax = Jvm.catalog().language(dialect).syntax();
    return syntax.expression(Source.of("test", expression), Limits.DEFAULT).whole().body();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 plus 2 times x     | 1 + 2 * x       | [1+[2*x]]       | 1 + (2 * x)
      9 without 2, 3       | (9 - 2) - 3     | [9-2-3]         | 9 -2 - 3
      x over 2.5 with "a"  | x / 2.5 + "a"   | [[x@2.5]+"a"]   | x / 2.5 + "a"
      """)
  void fourSpellingsGiveEqualTrees(String rockstar, String betty, String piklib, String blizzard) {
    Node expected = tree("betty", betty);
    assertTrue(Trees.sameShape(expected, tree("rockstar", rockstar)));
    assertTrue(Trees.sameShape(expected, tree("piklib", piklib)));
    assertTrue(Trees.sameShape(expected, tree("blizzard", blizzard)));
  }

  @Test
  void theSameTextCanGiveDifferentTrees() {
    assertFalse(Trees.sameShape(tree("betty", "1 + 2 * x"), tree("piklib", "1 + 2 * x")));
  }

  @Test
  void aLongChainIsComparedWithoutRecursion() {
    String sum = "1" + " + 1".repeat(100_000);
    assertTrue(Trees.sameShape(tree("blizzard", sum), tree("rockstar", sum)));
  }
}
