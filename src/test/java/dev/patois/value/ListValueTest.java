package dev.patois.value;

import static dev.patois.value.Budget.UNLIMITED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.source.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ListValueTest {
  private static final Value A = StringValue.of("a");
  private static final Value B = StringValue.of("b");

  private static Key key(Value value) {
    return new Key(value, UNLIMITED);
  }

  @Test
  void anyMixOfChangesMatchesAnArrayList() {
    Random random = new Random(1);
    ListValue list = new ListValue();
    List<Value> model = new ArrayList<>();
    for (int step = 0; step < 3000; step++) {
      Value item = DecimalValue.of(step);
      int index = random.nextInt(model.size() + 1);
      switch (random.nextInt(index == model.size() ? 3 : 6)) {
        case 0 -> {
          list.append(item, UNLIMITED);
          model.add(item);
        }
        case 1 -> {
          list.prepend(item, UNLIMITED);
          model.add(0, item);
        }
        case 2 -> {
          list.insert(index, item, UNLIMITED);
          model.add(index, item);
        }
        case 3 -> {
          list.set(index, item);
          model.set(index, item);
        }
        default -> assertEquals(model.remove(index), list.remove(index, UNLIMITED));
      }
      assertEquals(model, list.items());
    }
  }

  @Test
  void workAtEitherEndIsLinear() {
    int count = 20_000;
    CountingBudget budget = new CountingBudget(Long.MAX_VALUE);
    ListValue list = new ListValue();
    for (int i = 0; i < count; i++) {
      list.append(A, budget).prepend(B, budget);
    }
    for (int i = 0; i < count; i++) {
      list.append(list.remove(0, budget), budget);
    }
    assertTrue(budget.spent() < 20L * count, () -> "moved " + budget.spent() + " items");
  }

  @Test
  void aListAppendedToItselfDoublesOnce() {
    ListValue list = ListValue.of(B).prepend(A, UNLIMITED);
    assertEquals(List.of(A, B, A, B), list.appendAll(list, UNLIMITED).items());
  }

  @Test
  void paddingFillsUpToTheSize() {
    ListValue list = ListValue.of(A);
    list.padTo(3, B, UNLIMITED);
    assertEquals(List.of(A, B, B), list.items());
  }

  @Test
  void aListThatMayNotGrowIsLeftAsItWas() {
    Budget budget = new CountingBudget(2);
    ListValue list = ListValue.of(A).append(B, budget);
    assertThrows(Fault.class, () -> list.append(A, budget));
    assertThrows(Fault.class, () -> list.prepend(A, budget));
    assertThrows(Fault.class, () -> list.insert(1, A, budget));
    assertThrows(Fault.class, () -> list.appendAll(list, budget));
    assertThrows(Fault.class, () -> list.padTo(1L << 32, A, budget));
    assertEquals(List.of(A, B), list.items());
  }

  @Test
  void aCopyPaysForUnpackingItsNumbers() {
    CountingBudget budget = new CountingBudget(Long.MAX_VALUE);
    ListValue numbers = new ListValue();
    numbers.padTo(1_000, DecimalValue.ONE, UNLIMITED);
    List<ListValue> copies = List.of(numbers.copyItems(budget), numbers.copyItems(budget));
    long before = budget.spent();
    copies.forEach(copy -> copy.set(0, A));
    assertEquals(2_000, budget.spent() - before);
  }

  @Test
  void spareRoomCannotBeRead() {
    ListValue list = new ListValue().append(A, UNLIMITED).prepend(B, UNLIMITED);
    assertThrows(IndexOutOfBoundsException.class, () -> list.get(2));
    assertThrows(IndexOutOfBoundsException.class, () -> list.get(-1));
  }

  @Test
  void copiesDoNotFollowLaterChanges() {
    ListValue list = ListValue.of(A);
    List<Value> items = list.items();
    ListValue copy = list.copyItems(UNLIMITED);
    list.set(0, B);
    assertEquals(List.of(A), items);
    assertEquals(List.of(A), copy.items());
  }

  @Test
  void entriesKeepTheirFirstPlaceAndDoNotCountAsItems() {
    ListValue list = new ListValue();
    list.put(key(B), B, UNLIMITED);
    list.put(key(A), B, UNLIMITED);
    list.put(key(B), A, UNLIMITED);
    assertEquals(List.of(A, B), List.copyOf(list.entries().values()));
    assertEquals(0, list.size());
  }

  @Test
  void anEntryMayChangeBetweenANumberAndAnythingElse() {
    ListValue list = new ListValue();
    for (int i = 0; i < 20; i++) {
      list.put(key(DecimalValue.of(i)), DecimalValue.of(-i), UNLIMITED);
    }
    ListValue copy = list.copy(UNLIMITED);
    for (Value value : List.of(A, new DoubleValue(0.5), DecimalValue.ONE, B)) {
      list.put(key(DecimalValue.of(19)), value, UNLIMITED);
      assertEquals(value, list.get(key(DecimalValue.of(19))));
    }
    assertEquals(DecimalValue.of(-19), copy.get(key(DecimalValue.of(19))));
  }

  @Test
  void keysMatchByTypeAndContents() {
    ListValue list = new ListValue();
    list.put(key(ListValue.of(DecimalValue.ONE)), A, UNLIMITED);
    assertEquals(A, list.get(key(ListValue.of(DecimalValue.parse("1.0")))));
    assertNull(list.get(key(ListValue.of(StringValue.of("1")))));
  }

  /** Mostly one kind of number, so that a list lives long in words before it must unpack them. */
  private static Value anyItem(int kind, int step, Random random) {
    return switch (random.nextInt(150) == 0 ? random.nextInt(5) : kind) {
      case 0 -> new IntValue(step);
      case 1 -> new DoubleValue(step % 50 == 0 ? Double.longBitsToDouble(-1) : step / 4.0);
      case 2 -> DecimalValue.of(step - 9);
      case 3 -> DecimalValue.of(Long.MAX_VALUE - step);
      default -> A;
    };
  }

  @Test
  void copiesThatShareAnArrayNeverSeeEachOthersChanges() {
    for (int seed = 0; seed < 300; seed++) {
      changeCopiesAtRandom(seed % 3, new Random(seed));
    }
  }

  private static void changeCopiesAtRandom(int kind, Random random) {
    List<ListValue> lists = new ArrayList<>(List.of(new ListValue()));
    List<List<Value>> models = new ArrayList<>(List.of(new ArrayList<>()));
    for (int step = 0; step < 400; step++) {
      int which = Math.max(0, lists.size() - 1 - random.nextInt(3));
      ListValue list = lists.get(which);
      List<Value> model = models.get(which);
      Value item = anyItem(kind, step, random);
      int index = random.nextInt(Math.max(1, model.size()));
      switch (model.isEmpty() ? 9 : random.nextInt(12)) {
        case 0, 1 -> {
          lists.add(list.copyItems(Budget.UNLIMITED));
          models.add(new ArrayList<>(model));
        }
        case 2 -> {
          list.set(index, item);
          model.set(index, item);
        }
        case 3 -> assertEquals(model.remove(index), list.remove(index, Budget.UNLIMITED));
        case 4 -> {
          list.prepend(item, Budget.UNLIMITED);
          model.add(0, item);
        }
        case 5 -> {
          list.insert(index, item, Budget.UNLIMITED);
          model.add(index, item);
        }
        case 6 -> {
          list.appendAll(ListValue.of(item), Budget.UNLIMITED);
          model.add(item);
        }
        case 7 -> {
          int other = random.nextInt(Math.min(lists.size(), 6));
          if (models.get(other).size() < 20) {
            list.appendAll(lists.get(other), Budget.UNLIMITED);
            model.addAll(List.copyOf(models.get(other)));
          }
        }
        case 8 -> {
          list.padTo(model.size() + step % 3, item, Budget.UNLIMITED);
          model.addAll(Collections.nCopies(step % 3, item));
        }
        default -> {
          list.append(item, Budget.UNLIMITED);
          model.add(item);
        }
      }
    }
    assertEquals(models, lists.stream().map(ListValue::items).toList());
  }
}
