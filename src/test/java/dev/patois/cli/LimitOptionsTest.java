package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitOptionsTest {
  private static final String RECURSION =
      "func f(n) { return n == 0 ? 0 : 1 + f(n - 1); } print(f(10000));";

  @Test
  void recursionGoesTenThousandDeepByDefault() {
    assertEquals("10000", CommandRun.withInput(RECURSION, "run", "-d", "betty", "-").out().strip());
  }

  @Test
  void rockstarRecursesTenThousandDeep() {
    String source =
        "F takes n\nif n is 0 give 7\nknock n down\ngive F taking n\n\nsay F taking 10000";
    CommandRun.withInput(source, "run", "-d", "rockstar", "-").assertPrints("7\n");
  }

  @Test
  void piklibRecursesTenThousandDeep() {
    String source =
        """
        OBJECT=N
        N:TYPE=INTEGER
        OBJECT=__INIT__
        __INIT__:TYPE=BEHAVIOUR
        __INIT__:CODE={N^INC();@IF("N<10000","{__INIT__^RUN();}","{HOST^SHOW(N);}");}
        """;
    CommandRun.withInput(source, "run", "-d", "piklib", "-").assertPrints("HOST^SHOW(10000)\n");
  }

  @ParameterizedTest
  @CsvSource({
    "--max-depth, more than 20 calls",
    "--max-steps, more than 20 steps",
    "--max-source-size, longer than 20 characters"
  })
  void anOptionLowersItsLimit(String option, String message) {
    patois("eval", "-d", "betty", option, "20", RECURSION).assertFails(1, message);
  }

  @Test
  void aValueMayBeAsLargeAsItsLimit() {
    patois("eval", "-d", "betty", "--max-value-size", "3", "len([0..3])").assertPrints("3\n");
    patois("eval", "-d", "betty", "--max-value-size", "3", "[0..4]").assertFails(1, "at most 3");
  }

  @Test
  void nestingCanBeRaisedAsFarAsAnyoneAsks() {
    String deep = "(".repeat(5000) + "1" + ")".repeat(5000);
    patois("eval", "-d", "betty", deep).assertFails(1, "more than 1000 levels");
    patois("eval", "-d", "betty", "--max-nesting", "99999999999", deep).assertPrints("1\n");
  }

  @Test
  void aLimitMustBeAboveZero() {
    patois("eval", "-d", "betty", "--max-depth", "0", "1").assertFails(2, "above 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse -d betty -", "check -d betty -", "run -d betty -"})
  void everyCommandRefusesEndlessNesting(String command) {
    CommandRun result = CommandRun.withInput("{".repeat(200_000), command.split(" "));
    assertEquals(1, result.status());
    assertTrue((result.out() + result.err()).contains("nests more than"));
  }

  @ParameterizedTest
  @CsvSource({
    "eval -d betty --max-source-size 999, longer than 999",
    "repl -d betty --max-source-size 999, longer than 999",
    "run -d betty --max-source-size 999 -, longer than 999",
    "eval -d betty --max-value-size 999 input(), at most 999"
  })
  void anEndlessLineIsRefused(String command, String message) {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }
        };
    var err = new ByteArrayOutputStream();
    int status =
        Main.run(new Console(endless, new ByteArrayOutputStream(), err), command.split(" "));
    new CommandRun(status, "", err.toString(UTF_8)).assertFails(1, message);
  }

  @Test
  void manySmallValuesThatFillTheHeapAreRefused() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    String hoard = "x = []; while (true) x = [x, 1];";
    Process child =
        new ProcessBuilder(
                java, "-Xmx32m", "-cp", classes, Main.class.getName(), "eval", "-d", "betty", hoard)
            .start();
    String err = new String(child.getErrorStream().readAllBytes(), UTF_8);
    new CommandRun(child.waitFor(), "", err).assertFails(1, "the script ran out of memory");
  }
}
