package dev.patois.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.source.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A loan, and a copy that shares its storage, act just as a real copy would. */
class LoansTest {
  private static final Budget ANY = Budget.UNLIMITED;

  /** One value in two worlds: the first lends, and the second copies deeply. */
  private record Twin(Value lent, Value copied) {}

  private final Random random = new Random();
  private final List<Twin> globals = new ArrayList<>();

  @Test
  void anyMixOfCallsAndWritesMatchesDeepCopies() {
    for (int seed = 0; seed < 1_500; seed++) {
      random.setSeed(seed);
      globals.clear();
      for (int i = 0; i < 3; i++) {
        globals.add(new Twin(new ListValue(), new ListValue()));
      }
      call(new ArrayList<>(), 0, 60);
      globals.forEach(LoansTest::assertAlike);
    }
  }

  private static void assertAlike(Twin twin) {
    assertTrue(Lists.equal(twin.lent, twin.copied, Value::equals, Lists.Cycles.FOLLOWED, ANY));
  }

  private Twin pick(List<Twin> locals) {
    List<Twin> from = locals.isEmpty() || random.nextInt(3) == 0 ? globals : locals;
    return from.get(random.nextInt(from.size()));
  }

  private Twin call(List<Twin> locals, int depth, int steps) {
    for (int step = 0; step < steps; step++) {
      Twin subject = pick(locals);
      if (subject.lent instanceof StringValue text) {
        text.append("x", ANY);
        ((StringValue) subject.copied).append("x", ANY);
      } else if (subject.lent instanceof ListValue lent) {
        act(lent, (ListValue) subject.copied, locals, depth);
      }
    }
    return pick(locals);
  }

  private void act(ListValue lent, ListValue copied, List<Twin> locals, int depth) {
    int index = random.nextInt(Math.max(1, lent.size()));
    Key key = new Key(new IntValue(random.nextInt(2)), ANY);
    Twin item =
        switch (random.nextInt(6)) {
          case 0 -> new Twin(new ListValue(), new ListValue());
          case 1 -> new Twin(StringValue.of("s"), StringValue.of("s"));
          case 2 -> pick(locals);
          default -> new Twin(new IntValue(index), new IntValue(index));
        };
    switch (lent.size() == 0 ? 0 : random.nextInt(depth == 0 ? 12 : 20)) {
      case 0, 1 -> {
        lent.append(item.lent, ANY);
        copied.append(item.copied, ANY);
      }
      case 2 -> {
        lent.set(index, item.lent);
        copied.set(index, item.copied);
      }
      case 3 -> {
        lent.put(key, item.lent, ANY);
        copied.put(key, item.copied, ANY);
      }
      case 4 -> locals.add(new Twin(lent.remove(index, ANY), copied.remove(index, ANY)));
      case 5 ->
          locals.add(
              new Twin(lent.copyItems(ANY), ListValue.of(copied.items().toArray(new Value[0]))));
      case 6 -> {
        Loans.keep(lent);
        globals.add(new Twin(lent, copied));
      }
      case 7, 8, 9 -> pass(lent, copied, locals, depth);
      case 10, 12 -> {
        if (copied.get(key) != null) {
          locals.add(new Twin(lent.get(key), copied.get(key)));
        }
      }
      case 13 -> assertAlike(new Twin(lent, copied));
      default -> locals.add(new Twin(lent.get(index), copied.get(index)));
    }
  }

  private void pass(ListValue lent, ListValue copied, List<Twin> locals, int depth) {
    Value copy;
    try {
      copy = Lists.deepCopy(copied, Lists.Cycles.REFUSED, ANY);
    } catch (Fault holdsItself) {
      assertThrows(Fault.class, () -> Loans.lend(lent, ANY));
      return;
    }
    if (depth < 3) {
      Twin argument = new Twin(Loans.lend(lent, ANY), copy);
      Twin result = call(new ArrayList<>(List.of(argument)), depth + 1, random.nextInt(8));
      Loans.keep(result.lent);
      Loans.end(argument.lent);
      locals.add(result);
    }
  }

  @Test
  void longListsThatShareAnArrayNeverSeeEachOthersChanges() {
    random.setSeed(1);
    ListValue first = new ListValue();
    IntStream.range(0, 300).forEach(i -> first.append(new IntValue(i), ANY));
    List<ListValue> lists = new ArrayList<>(List.of(first));
    List<List<Value>> models = new ArrayList<>(List.of(new ArrayList<>(first.items())));
    for (int step = 0; step < 20_000; step++) {
      int which = Math.max(0, lists.size() - 1 - random.nextInt(1 + random.nextInt(4)));
      ListValue list = lists.get(which);
      List<Value> model = models.get(which);
      Value item = new IntValue(-step);
      int near = random.nextBoolean() ? random.nextInt(3) : model.size() - 1 - random.nextInt(3);
      switch (model.size() < 100 ? 2 : random.nextInt(6)) {
        case 0 -> {
          lists.add(list.copyItems(ANY));
          models.add(new ArrayList<>(model));
        }
        case 1 -> {
          list.set(near, item);
          model.set(near, item);
        }
        case 2 -> {
          list.insert(near, item, ANY);
          model.add(near, item);
        }
        case 3 -> {
          list.appendAll(ListValue.of(item), ANY);
          model.add(item);
        }
        default -> assertEquals(model.remove(near), list.remove(near, ANY));
      }
    }
    assertEquals(models, lists.stream().map(ListValue::items).toList());
  }

  @Test
  void stringsThatShareABufferNeverSeeEachOthersChanges() {
    random.setSeed(2);
    List<StringValue> strings = new ArrayList<>(List.of(StringValue.of("ab".repeat(60))));
    List<String> models = new ArrayList<>(List.of("ab".repeat(60)));
    for (int step = 0; step < 20_000; step++) {
      int which = Math.max(0, strings.size() - 1 - random.nextInt(3));
      StringValue text = strings.get(which);
      String model = models.get(which);
      String more = "é✓z".substring(random.nextInt(3));
      int index = random.nextInt(model.length());
      switch (model.length() < 50 ? 1 : random.nextInt(7)) {
        case 0 ->
            models.set(
                which,
                model.substring(0, index)
                    + text.set(index, more.charAt(0), ANY).charAt(index)
                    + model.substring(index + 1));
        case 1 -> {
          text.append(more, ANY);
          models.set(which, model + more);
        }
        case 2 -> {
          strings.add(text.concat(more, ANY));
          models.add(model + more);
        }
        case 3 -> {
          strings.add(StringValue.of(more).concat(text, ANY));
          models.add(more + model);
        }
        case 4 -> {
          strings.add(text.copy());
          models.add(model);
        }
        default -> {
          int from = random.nextInt(2);
          text.become(text.subSequence(from, model.length() - 2));
          models.set(which, model.substring(from, model.length() - 2));
        }
      }
    }
    assertEquals(models, strings.stream().map(StringValue::toString).toList());
  }
}
