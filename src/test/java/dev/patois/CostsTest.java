package dev.patois;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.patois.engine.Executable;
import dev.patois.jvm.Jvm;
import dev.patois.jvm.Tiering;
import dev.patois.runtime.Tier;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import java.lang.management.ManagementFactory;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each row of the table of costs in docs/performance.md. A script does one operation n times on a
 * value of size n, and ten times the n may allocate little more than ten times the bytes. Anything
 * quadratic would take a hundred times.
 */
class CostsTest {
  private static final int SMALL = 1_000;
  private static final String ARRAY = "For K in N⏎Rock Q with K⏎⏎";
  private static final String GRID = "For K in N⏎Split \"ab\" into Row⏎Rock Q with Row⏎⏎";
  private static final String KEYED = "For K in N⏎Put \"k\" plus K into Key⏎Put K into Q at Key⏎⏎";
  private static final String TEXT = "Put \"ab\" times N into Q⏎";
  private static final String LIST = "q = [0..n]; ";

  private static long allocated(String dialect, String source, int size, int threshold) {
    Executable script =
        Jvm.catalog()
            .language(dialect)
            .withTier(new Tiering(threshold))
            .compileProgram(Source.of("cost", source.replace('⏎', '\n')), Limits.DEFAULT);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    script.run(Environment.EMPTY.withVariables(Map.of("n", size)));
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static void assertLinear(String dialect, String source) {
    for (int threshold : new int[] {Tier.NEVER, 2}) {
      // The first run loads classes, which would flatter the ratio.
      allocated(dialect, source, 10, threshold);
      long small = allocated(dialect, source, SMALL, threshold);
      long large = allocated(dialect, source, 10 * SMALL, threshold);
      assertTrue(large < 20 * small, small + " bytes, then " + large);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "passing an array | F takes P, K giving P at K⏎"
            + ARRAY
            + "For K in N⏎Put F taking Q, K into Q at K",
        "passing it on | G takes P giving P at 0⏎F takes P giving G taking P⏎"
            + ARRAY
            + "For K in N⏎Put F taking Q into Q at K",
        "passing nested arrays | F takes P, K⏎Put P at K into Inner⏎Give Inner at 0⏎⏎"
            + GRID
            + "For K in N⏎Put Q at K into Row⏎Put F taking Q, K into Row at 0",
        "passing while another array is written | F takes P, K⏎Put P at 0 at 0 into Other at 0 at K⏎⏎"
            + GRID
            + "For K in N⏎Call F with Q, K",
        "passing keyed entries | F takes P giving P at \"k1\"⏎"
            + KEYED
            + "For K in N⏎Put F taking Q into Q at \"k2\"",
        "passing a string | F takes S, K giving S at K⏎"
            + TEXT
            + "For K in N⏎Put F taking Q, 1 into Q at K",
        "returning a longer array | F takes P, K⏎Rock P with K⏎Give P⏎⏎Rock Q⏎For K in N⏎Put F taking Q, K into Q",
        "leaving a loop early | " + ARRAY + "For K in N⏎For W in Q break⏎Put 0 into Q at K",
        "array plus an item | Rock Q⏎For K in N⏎Put Q plus \"a\" into Q",
        "numbers plus a string | " + ARRAY + "For K in N⏎Put Q plus \"a\" into X",
        "a callee's numbers plus a string | F takes P, K⏎Rock P with K⏎Give P⏎⏎"
            + ARRAY
            + "For K in N⏎Put F taking Q, K into R⏎Put R plus \"a\" into X⏎Put R plus \"b\" into X",
        "both ends of an array | " + ARRAY + "For K in N⏎Rock Q with roll Q⏎Rock Q with pop Q",
        "both ends of a string | " + TEXT + "For K in N⏎Rock Q with roll Q⏎Rock Q with pop Q",
        "writing a character | " + TEXT + "For K in N⏎Let Q at K be \"#\"",
        "joining at either end | " + TEXT + "For K in N⏎Put \"(\" plus Q plus \")\" into Q",
        "the length of an array | " + ARRAY + "For K in N⏎Put Q plus 0 into X",
        "testing for an empty string | "
            + TEXT
            + "For K in N⏎Put roll Q into X⏎If Q is empty or Q is 0 say K",
        "looking up a key | " + KEYED + "For K in N⏎Put Q at \"k7\" into X"
      })
  void inRockstar(String operation, String source) {
    assertLinear("rockstar", source + "⏎");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "append | " + LIST + "for (k = 0; k < n; k++) { append(q, k); q[k] = 0; }",
        "append, with its copy | "
            + LIST
            + "for (k = 0; k < n; k++) { q = append(q, k); q[k] = 0; }",
        "a queue | " + LIST + "for (k = 0; k < n; k++) { append(q, q[0]); removeat(q, 0); }",
        "a stack, with its copies | "
            + LIST
            + "for (k = 0; k < n; k++) { q = append(q, k); q = removeat(q, len(q) - 1); }",
        "removeat in the middle | "
            + LIST
            + "for (k = 0; k < n / 100; k++) { removeat(q, len(q) // 2); }",
        "joining at either end | s = \"\"; for (k = 0; k < n; k++) { s = \"(\" + s + \")\"; x = len(s) + s[k]; }"
      })
  void inBetty(String operation, String source) {
    assertLinear("betty", source);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "betty | func f(a, k) { a[k % 2] += sqrt(k) * len(a); return a[0] < k ? 1 : -k; } "
            + "q = [0, 0]; c = 'a'; for (k = 0; k < n; k++) q[1] = f(q, k) + (c - 'A');",
        "rockstar | Gap takes P, K giving P minus K over 4⏎Rock Q with 1, 2⏎K is 0⏎"
            + "While K is less than N and Q is greater than 1⏎Build K up⏎"
            + "Put Gap taking Q at 0, K into Q at 1⏎Put K times 0.5 into X⏎Turn down X⏎",
        "rockstar-1 | Rock Q with 1, 2⏎K is 0⏎While K is less than N⏎Build K up⏎"
            + "Let Q at 1 be K over 3⏎Put Q at 1 into X⏎Turn up X⏎"
      })
  void compiledArithmeticMakesNoObjects(String dialect, String source) {
    allocated(dialect, source, 10, 2);
    long more = allocated(dialect, source, 10 * SMALL, 2) - allocated(dialect, source, SMALL, 2);
    assertTrue(more < SMALL, more + " bytes more");
  }
}
