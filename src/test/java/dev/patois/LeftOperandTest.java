package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LeftOperandTest {
  @Provide
  Arbitrary<Object> operands() {
    return Arbitraries.oneOf(
        Arbitraries.integers(),
        Arbitraries.doubles(),
        Arbitraries.strings().withChars("0123456789.-eTRUE ż").ofMaxLength(6),
        Arbitraries.of(true, false));
  }

  @Provide
  Arbitrary<String> operators() {
    return Arbitraries.of("+", "-", "*", "@", "%");
  }

  @Property(seed = "8", tries = 3_000)
  void piklibsResultHasTheLeftOperandsType(
      @ForAll("operands") Object left,
      @ForAll("operators") String operator,
      @ForAll("operands") Object right) {
    Script script = Patois.dialect("piklib").compile("[A" + operator + "B]");
    try {
      assertEquals(left.getClass(), script.evaluate(Map.of("A", left, "B", right)).getClass());
    } catch (PatoisException failure) {
      assertTrue(left instanceof Number && "@%".contains(operator), failure::getMessage);
      assertTrue(failure.getMessage().contains("cannot divide by zero"), failure::getMessage);
    }
  }
}
