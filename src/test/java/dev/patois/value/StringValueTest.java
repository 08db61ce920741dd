package dev.patois.value;

import static dev.patois.value.Budget.UNLIMITED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.source.Fault;
import org.junit.jupiter.api.Test;

class StringValueTest {
  private static final String LONG = "0123456789".repeat(10);

  /** Long enough, and made by joining, so that it stands on a buffer that can grow. */
  private final StringValue stem = StringValue.of("").concat(LONG, UNLIMITED);

  @Test
  void twoExtensionsOfOneStringDoNotDisturbEachOther() {
    StringValue first = stem.concat("a", UNLIMITED);
    StringValue second = stem.concat("b", UNLIMITED);
    assertEquals(LONG + "a", first.toString());
    assertEquals(LONG + "b", second.toString());
    assertEquals(LONG, stem.toString());
  }

  @Test
  void aStringCanBeJoinedToItself() {
    assertEquals(LONG + LONG, stem.concat(stem, UNLIMITED).toString());
  }

  @Test
  void aPartIsExtendedFromItsOwnEnds() {
    assertEquals("234!", stem.subSequence(2, 5).concat("!", UNLIMITED).toString());
    assertEquals(
        LONG.substring(2) + "!", stem.subSequence(2, 100).concat("!", UNLIMITED).toString());
  }

  @Test
  void aPartCannotReadBeyondItself() {
    StringValue part = stem.subSequence(2, 5);
    assertEquals('4', part.charAt(2));
    assertThrows(IndexOutOfBoundsException.class, () -> part.charAt(3));
    assertThrows(IndexOutOfBoundsException.class, () -> part.subSequence(0, 4));
  }

  @Test
  void equalityIgnoresHowAStringIsStored() {
    assertEquals(StringValue.of("234"), stem.subSequence(2, 5));
    assertEquals(StringValue.of("234").hashCode(), stem.subSequence(2, 5).hashCode());
  }

  @Test
  void changingAStringInPlaceLeavesItsCopy() {
    StringValue copy = stem.copy();
    stem.become(stem.concat("!", UNLIMITED));
    assertEquals(LONG + "!", stem.toString());
    assertEquals(LONG, copy.toString());
  }

  @Test
  void buildingATextPieceByPieceIsLinear() {
    int count = 20_000;
    CountingBudget budget = new CountingBudget(Long.MAX_VALUE);
    StringValue text = StringValue.of("");
    for (int i = 0; i < count; i++) {
      text = text.concat("x", budget);
    }
    assertEquals("x".repeat(count), text.toString());
    assertTrue(budget.spent() < 2L * count, () -> "copied " + budget.spent() + " characters");
  }

  @Test
  void aStringMayNotOutgrowItsBudget() {
    assertThrows(Fault.class, () -> stem.concat("!", new CountingBudget(LONG.length())));
  }
}
