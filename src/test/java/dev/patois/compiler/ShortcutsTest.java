package dev.patois.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.ast.BinaryOp;
import dev.patois.engine.Language;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.Globals;
import dev.patois.runtime.Machine;
import dev.patois.runtime.host.Environment;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Operation;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.Shortcut;
import dev.patois.value.BooleanValue;
import dev.patois.value.DecimalValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.NumberValue.Packing;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a shortcut makes of two words is what its rule makes of the two numbers. */
class ShortcutsTest {
  private static final String EDGES =
      "0 1 2 3 10 0.5 0.25 2.5 0.000000001 0.000000000000000001 2147483648 536870912"
          + " 288230376151711743 28823037615171174.3 0.288230376151711743";

  private static List<Value> numbers(Packing packing) {
    Stream<String> texts = Stream.of(EDGES.split(" ")).flatMap(text -> Stream.of(text, "-" + text));
    return packing == Packing.DECIMALS
        ? texts.<Value>map(DecimalValue::parse).toList()
        : Stream.concat(texts, Stream.of("NaN", "Infinity", "-Infinity"))
            .<Value>map(text -> new DoubleValue(Double.parseDouble(text)))
            .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rockstar", "rockstar-1", "betty", "piklib", "blizzard"})
  void everyShortcutAgreesWithItsRule(String dialect) {
    Language language = Jvm.catalog().language(dialect);
    Semantics semantics = language.setup().semantics();
    Machine machine = new Machine(language.setup(), Globals.ofScript(), Environment.EMPTY);
    Value one = semantics.fraction(1);
    Packing packing = Packing.of(one);
    List<Operation<Value, Value>> rules = new ArrayList<>();
    for (BinaryOp op : BinaryOp.values()) {
      rules.add(semantics.binary(op).select(one, one));
    }
    for (String name : semantics.builtinNames()) {
      if (semantics.builtin(name).body() instanceof Builtin.Operands operands) {
        rules.add(operands.operation());
      }
    }
    int compared = 0;
    for (Operation<Value, Value> rule : rules) {
      for (Value left : numbers(packing)) {
        for (Value right : numbers(packing)) {
          Value quick = onWords(rule, packing, packing.pack(left), packing.pack(right));
          if (quick != null) {
            assertEquals(rule.apply(left, right, machine), quick, left + " and " + right);
            compared++;
          }
        }
      }
    }
    assertTrue(compared > 5_000, compared + " compared");
  }

  private static Value onWords(Operation<Value, Value> rule, Packing packing, long a, long b) {
    Shortcut.Way way = rule instanceof Shortcut shortcut ? shortcut.way() : null;
    if (way instanceof Shortcut.Arithmetic arithmetic) {
      long word = arithmetic.onWords().applyAsLong(a, b);
      return arithmetic.mayDecline() && word == Packing.NONE ? null : packing.unpack(word);
    }
    return way instanceof Shortcut.Comparison comparison
        ? BooleanValue.of(comparison.onWords().test(a, b))
        : null;
  }
}
