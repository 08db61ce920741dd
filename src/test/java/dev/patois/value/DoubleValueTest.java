package dev.patois.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubleValueTest {
  @ParameterizedTest
  @CsvSource({
    "3.0, 3",
    "-2.5, -2.5",
    "0.30000000000000004, 0.30000000000000004",
    "0.0001, 0.0001",
    "0.00001, 1E-05",
    "-1.5e-7, -1.5E-07",
    "1e15, 1000000000000000",
    "1e16, 10000000000000000",
    "1e17, 1E+17",
    "123456789012345678, 1.2345678901234568E+17",
    "1.7976931348623157e308, 1.7976931348623157E+308",
    "0.0, 0",
    "-0.0, -0",
    "NaN, NaN",
    "-Infinity, -Infinity"
  })
  void theExponentChoosesTheForm(double value, String text) {
    assertEquals(text, new DoubleValue(value).toString());
  }

  @ParameterizedTest
  @CsvSource({"2e23, 2E+23", "1e23, 1E+23", "4.9e-324, 5E-324", "9.9e-324, 1E-323"})
  void noDigitIsSpareWhereJavaWritesOne(double value, String text) {
    assertEquals(text, new DoubleValue(value).toString());
  }

  @Test
  void theTextReadsBackAndNoShorterOneDoes() {
    DoubleStream powersOfTwo = IntStream.range(-1074, 1024).mapToDouble(n -> Math.scalb(1.0, n));
    DoubleStream random = new Random(1).longs(2000).mapToDouble(Double::longBitsToDouble);
    DoubleStream.concat(powersOfTwo, random)
        .filter(Double::isFinite)
        .forEach(DoubleValueTest::assertShortest);
  }

  private static void assertShortest(double value) {
    String text = new DoubleValue(value).toString();
    assertEquals(value, Double.parseDouble(text));
    int fewer = new BigDecimal(text).stripTrailingZeros().precision() - 1;
    if (fewer > 0) {
      for (RoundingMode side : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
        BigDecimal shorter = new BigDecimal(value).round(new MathContext(fewer, side));
        assertNotEquals(value, Double.parseDouble(shorter.toString()), text);
      }
    }
  }
}
