package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static dev.patois.cli.CommandRun.withInput;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.Patois;
import dev.patois.PatoisException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file can say what it is. */
class DialectCommentTest {
  /** Prints {@code mysterious} under {@code rockstar} only. */
  private static final String SONG = "Say mysterious plus \"!\"\n";

  private static final String UNDER_STARSHIP = "mysterious!\n";
  private static final String UNDER_ROCKSTAR = "mysterious\n";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(dialect: rockstar-starship)\n",
        "{ Dialect:\trockstar-starship }\r\n",
        "[dialect:rockstar-starship] ",
        "# dialect: rockstar-starship\r",
        "\uFEFF  (dialect: rockstar-starship)\n",
        "#!/usr/bin/env -S patois run\r\n(dialect: rockstar-starship)\n",
        "(a ballad) X is 1 (dialect: rockstar-starship)\n"
      })
  void anyCommentOnTheFirstLinePicksTheDialect(String start) throws IOException {
    patois("run", file("song.rock", start + SONG)).assertPrints(UNDER_STARSHIP);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\n(dialect: rockstar-starship)\n",
        "# a ballad\n(dialect: rockstar-starship)\n",
        "X is \"(dialect: rockstar-starship)\"\n",
        "X says (dialect: rockstar-starship)\n",
        "(sung in a dialect: northern)\n",
        "(dialect: )\n"
      })
  void nothingElseDoes(String start) throws IOException {
    patois("run", file("song.rock", start + SONG)).assertPrints(UNDER_ROCKSTAR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# dialect: betty-reference\nprintln(6 * 7);",
        "// dialect: blizzard\nWRITELN(6 * 7);",
        "/*dialect:blizzard*/WRITELN(6 * 7);",
        "#!/usr/bin/env patois\n// dialect: blizzard\nWRITELN(6 * 7);",
        "(dialect: rockstar)\nSay 6 times 7"
      })
  void itNeedsNoExtensionInAnyLanguage(String program) throws IOException {
    patois("run", file("answer", program)).assertPrints("42\n");
    patois("run", file("answer.rock", program)).assertPrints("42\n");
    patois("check", file("answer.txt", program)).assertPrints("");
    withInput(program, "run", "-").assertPrints("42\n");
  }

  @Test
  void theOptionWins() throws IOException {
    patois("run", "-d", "rockstar", file("song.rock", "(dialect: rockstar-starship)\n" + SONG))
        .assertPrints(UNDER_ROCKSTAR);
  }

  @Test
  void anUnknownNameGetsAWarningAndIsIgnored() throws IOException {
    String song = file("song.rock", "(dialect: rockstar starship)\n" + SONG);
    CommandRun run = patois("run", song);
    assertEquals(0, run.status());
    assertEquals(UNDER_ROCKSTAR, run.out());
    assertTrue(run.err().startsWith(song + ":1:11: warning: unknown dialect"), run::toString);
    assertTrue(run.err().contains("did you mean 'rockstar-starship'?"), run::toString);
  }

  @Test
  void checkCountsThatWarning() throws IOException {
    String song = file("song.rock", "(dialect: folk)\nSay 1\n");
    assertEquals(0, patois("check", song).status());
    CommandRun strict = patois("check", "--strict", "--json", song);
    assertEquals(1, strict.status());
    assertTrue(strict.out().contains("unknown dialect 'folk'"), strict::toString);
  }

  @Test
  void theLinesAfterAHashBangKeepTheirNumbers() throws IOException {
    String script = file("a.bzz", "#!/usr/bin/env patois\nWRITELN(1 +);\n");
    CommandRun run = patois("run", script);
    assertTrue(run.err().startsWith(script + ":2:12: syntax error"), run::toString);
  }

  @Test
  void aHostCanAskWhatAFileIs() throws IOException {
    assertEquals(
        "piklib-rex", Patois.dialectOf(Path.of(file("a.cnv", "# dialect: piklib-rex"))).name());
    assertEquals("betty", Patois.dialectOf(Path.of(file("a.betty", "# dialect: folk"))).name());
    Path silent = Path.of(file("a.txt", "Say 1"));
    assertThrows(PatoisException.class, () -> Patois.dialectOf(silent));
  }

  @Test
  void aPathIsNeverFollowed() throws IOException {
    String descriptor = file("mine.json", "{\"format\": 1, \"extends\": \"rockstar-starship\"}");
    String song = file("song.rock", "(dialect: " + descriptor + ")\n" + SONG);
    patois("run", "-d", descriptor, song).assertPrints(UNDER_STARSHIP);
    CommandRun run = patois("run", song);
    assertEquals(UNDER_ROCKSTAR, run.out());
    assertTrue(run.err().contains("warning: unknown dialect"), run::toString);
  }

  @Test
  void theNamedDialectDecodesTheFile() throws IOException {
    String code = "# dialect: piklib\nOUTPUT^PRINT(\"żółw\");";
    for (String encoding : new String[] {"windows-1250", "UTF-16", "UTF-16LE"}) {
      Path file = Files.write(folder.resolve("scene"), code.getBytes(Charset.forName(encoding)));
      patois("run", file.toString()).assertPrints("OUTPUT^PRINT(\"żółw\")\n");
    }
  }

  @Test
  void expressionsAndPipedLinesMaySayItToo() {
    patois("eval", "(dialect: rockstar) 6 times 7").assertPrints("42\n");
    assertEquals(
        patois("explain", "-d", "blizzard", "6 * 7"),
        patois("explain", "6 * 7 // dialect: blizzard"));
    assertEquals(
        patois("parse", "-d", "betty", "-e", "x"), patois("parse", "-e", "x # dialect: betty"));
    withInput("# dialect: betty\n6 * 7\n", "eval").assertPrints("42\n");
    withInput("#!patois repl\n# dialect: betty\n6 * 7\n", "repl").assertPrints("42\n");
    withInput("6 * 7\n", "eval").assertFails(2, "no dialect was given");
  }
}
