package dev.patois.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.patois.Programs;
import dev.patois.engine.Answer;
import dev.patois.engine.Bound;
import dev.patois.engine.Executable;
import dev.patois.engine.Language;
import dev.patois.jvm.Jvm;
import dev.patois.jvm.Tiering;
import dev.patois.runtime.Tier;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import dev.patois.value.Lists;
import dev.patois.value.Type;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The compiled tier changes nothing but speed. */
class TiersAgreeTest {
  private static final Limits TIGHT =
      Limits.DEFAULT.withMaxSteps(1_500).withMaxDepth(60).withMaxValueSize(10_000);
  private static final Map<String, Language> LANGUAGES = new HashMap<>();

  private static Language language(String dialect, int threshold) {
    return LANGUAGES.computeIfAbsent(
        dialect + threshold,
        key ->
            (threshold == Tier.NEVER ? copyingAtOnce(dialect) : Jvm.catalog().language(dialect))
                .withTier(new Tiering(threshold)));
  }

  /**
   * The interpreter's side also makes real copies of arguments, which loans must not be told from.
   */
  private static Language copyingAtOnce(String dialect) {
    Language language = Jvm.catalog().language(dialect);
    return language.descriptor().modules().contains("copied-values")
        ? language.withFirst(
            rules ->
                rules.passed(
                    Type.LIST,
                    (list, context) -> Lists.deepCopy(list, Lists.Cycles.REFUSED, context)))
        : language;
  }

  @Provide
  Arbitrary<Programs.Sample> programs() {
    return Programs.samples();
  }

  /** A threshold above zero hands over in the middle of a loop, with guards from real types. */
  @Property(seed = "9", tries = 2_500)
  void aProgramEndsAlikeInBoth(
      @ForAll("programs") Programs.Sample sample,
      @ForAll @IntRange(min = 0, max = 3) int threshold) {
    assertEquals(outcome(sample, Tier.NEVER), outcome(sample, threshold));
  }

  /** All that a program printed, and its value and variables or its whole error. */
  private static String outcome(Programs.Sample sample, int threshold) {
    StringWriter log = new StringWriter();
    try {
      Executable program =
          language(sample.dialect(), threshold)
              .compileProgram(Source.of("sample", sample.text()), TIGHT);
      Answer answer = program.run(Environment.EMPTY.withOutput(log).withLimits(TIGHT));
      log.append(answer.exists() ? answer.type() + answer.text() : "")
          .append(String.valueOf(answer.isShown()));
      log.append(String.valueOf(new TreeSet<>(answer.changedVariables(Map.of()).keySet())));
    } catch (Failure failure) {
      log.append(failure.first().render());
    }
    return log.toString();
  }

  @Property(seed = "9", tries = 400)
  void aFormulaGivesTheSameInBoth(@ForAll("programs") Programs.Sample sample, @ForAll long seed) {
    Random random = new Random(seed);
    String text = new Programs(sample.dialect().split("-")[0]).make("expr", 3, random);
    List<String> names = List.of("x", "y", "k", "g", "n", "z", "s", "q");
    List<Object> values =
        Arrays.asList(
            1.5,
            -0.0,
            3,
            0,
            7L,
            1L << 40,
            "4",
            true,
            new BigDecimal("0.1"),
            2.0,
            5,
            null,
            List.of(1));
    Executable interpreted;
    try {
      interpreted =
          language(sample.dialect(), Tier.NEVER).compileFormula(Source.of("sample", text), TIGHT);
    } catch (Failure notAnExpression) {
      return;
    }
    Executable compiled = language(sample.dialect(), 1).compile(interpreted.program());
    Bound bound = compiled.bind(names, TIGHT);
    for (int run = 0; run < 12; run++) {
      Map<String, Object> variables = new LinkedHashMap<>();
      names.forEach(name -> variables.put(name, values.get(random.nextInt(values.size()))));
      String expected = attempt(() -> interpreted.evaluate(variables, TIGHT));
      assertEquals(expected, attempt(() -> compiled.evaluate(variables, TIGHT)), text + variables);
      assertEquals(
          expected, attempt(() -> bound.evaluate(variables.values().toArray())), text + variables);
    }
  }

  private static String attempt(Supplier<Object> evaluation) {
    try {
      Object value = evaluation.get();
      return value == null ? "null" : value.getClass() + " " + value;
    } catch (Failure failure) {
      return failure.first().render();
    }
  }
}
