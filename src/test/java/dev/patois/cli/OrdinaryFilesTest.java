package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static dev.patois.cli.CommandRun.withInput;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of file that Patois reads, in every way that people save one. */
class OrdinaryFilesTest {
  private static final Charset CP1250 = Charset.forName("windows-1250");

  enum Sample {
    ROCKSTAR(
        "a.rock",
        "Tom is a big dog\nIf Tom\nSay \"żółw\"\n\n(one\ntwo)\nSay Tom over 2\n",
        "żółw\n66.5\n",
        "run FILE"),
    BETTY(
        "a.betty",
        "func main() {\n# note\nPRINTLN(\"żółw\");\nprintln(5 / 2);\n}\n",
        "żółw\n2.5\n",
        "run FILE"),
    PIKLIB(
        "a.cnv",
        "# note\nOBJECT=Li\nLi:TYPE=STRING\nLi:VALUE=żółw\nLi:oninit={LOG^/\nsay(Li,2.5);}\n",
        "LOG^SAY(\"żółw\",2.50000)\n",
        "run FILE"),
    BLIZZARD("a.bzz", "// note\nWRITELN(\"żółw\");\nWRITELN(2.5);\n", "żółw\n2.5\n", "run FILE"),
    SUITE(
        "a.json",
        """
        {"format": 1, "dialect": "betty", "origin": "A test.", "cases": [
          {"name": "żółw", "expr": "5 / 2", "expect": {"text": "2.5"}}]}
        """,
        "1 passed",
        "conformance --filter żółw FILE"),
    DESCRIPTOR(
        "a.json",
        "{\"format\": 1,\n\"summary\": \"żółw\",\n\"extends\": \"betty\"}\n",
        "żółw",
        "dialects FILE"),
    VARIABLES(
        "a.json", "{\"i\": 2.5,\n\"s\": \"żółw\"}\n", "żółw2.5\n", "eval -d betty --vars FILE s+I");

    final String fileName;
    final String text;
    final String printed;
    final String command;

    Sample(String fileName, String text, String printed, String command) {
      this.fileName = fileName;
      this.text = text;
      this.printed = printed;
      this.command = command;
    }

    CommandRun run(Path file) {
      return patois(
          Arrays.stream(command.split(" "))
              .map(word -> word.replace("FILE", file.toString()))
              .toArray(String[]::new));
    }

    void assertWorks(Path file) {
      CommandRun result = run(file);
      assertEquals(0, result.status(), result::toString);
      assertTrue(result.out().contains(printed), result::toString);
    }
  }

  enum Saved {
    CLEAN(text -> text.getBytes(UTF_8)),
    MARKED(text -> ("\uFEFF" + text).getBytes(UTF_8)),
    MARKED_UTF_16LE(text -> ("\uFEFF" + text).getBytes(UTF_16LE)),
    MARKED_UTF_16BE(text -> ("\uFEFF" + text).getBytes(UTF_16BE)),
    BARE_UTF_16LE(text -> text.getBytes(UTF_16LE)),
    BARE_UTF_16BE(text -> text.getBytes(UTF_16BE)),
    CRLF(text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
    CR(text -> text.replace("\n", "\r").getBytes(UTF_8)),
    NO_FINAL_NEWLINE(text -> text.stripTrailing().getBytes(UTF_8));

    final Function<String, byte[]> bytes;

    Saved(Function<String, byte[]> bytes) {
      this.bytes = bytes;
    }
  }

  @TempDir Path folder;

  static Stream<Arguments> everySampleSavedEveryWay() {
    return Arrays.stream(Sample.values())
        .flatMap(sample -> Arrays.stream(Saved.values()).map(way -> Arguments.of(sample, way)));
  }

  private Path write(Sample sample, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(sample.fileName), bytes);
  }

  @ParameterizedTest
  @MethodSource("everySampleSavedEveryWay")
  void howAFileWasSavedChangesNothing(Sample sample, Saved way) throws IOException {
    sample.assertWorks(write(sample, way.bytes.apply(sample.text)));
  }

  @ParameterizedTest
  @EnumSource
  void trailingSpacesChangeNothing(Sample sample) throws IOException {
    sample.assertWorks(write(sample, sample.text.replace("\n", " \t\n").getBytes(UTF_8)));
  }

  @ParameterizedTest
  @EnumSource
  void aNameMayHaveSpacesAndCapitals(Sample sample) throws IOException {
    String name = "my " + sample.fileName.toUpperCase(Locale.ROOT);
    sample.assertWorks(Files.writeString(folder.resolve(name), sample.text));
  }

  @ParameterizedTest
  @EnumSource
  void aNameMayHaveAccents(Sample sample) throws IOException {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "Java needs a UTF-8 locale");
    sample.assertWorks(Files.writeString(folder.resolve("żé" + sample.fileName), sample.text));
  }

  @ParameterizedTest
  @EnumSource
  void turkishCaseAndADecimalCommaChangeNothing(Sample sample) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      sample.assertWorks(write(sample, sample.text.getBytes(UTF_8)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ROCKSTAR", "BETTY", "BLIZZARD", "SUITE"})
  void aCodePageIsRefusedWithItsPlaceUntilItIsNamed(Sample sample) throws IOException {
    Path file = write(sample, sample.text.getBytes(CP1250));
    CommandRun refused = sample.run(file);
    assertEquals(2, refused.status());
    assertTrue(refused.err().matches(".*:\\d+:\\d+: .* UTF-8; .* --encoding\n"), refused.err());
    assertEquals(
        0, patois(sample.command.split(" ")[0], "--encoding", "cp1250", file.toString()).status());
  }

  @Test
  void piklibFallsBackToItsCodePage() throws IOException {
    Sample.PIKLIB.assertWorks(write(Sample.PIKLIB, Sample.PIKLIB.text.getBytes(CP1250)));
  }

  @Test
  void aByteOrderMarkOutranksTheNamedEncoding() {
    withInput("\uFEFFSay \"żółw\"", "run", "-d", "rockstar", "--encoding", "cp1250", "-")
        .assertPrints("żółw\n");
  }

  @ParameterizedTest
  @EnumSource
  void aBinaryFileGetsOneLine(Sample sample) throws IOException {
    for (byte[] bytes : new byte[][] {{'P', 'K', 3, 4, 20, 0, 0, 0}, {-1, -40, -1, 16, 'J'}}) {
      assertOneLine(sample.run(write(sample, bytes)), "this is a binary file");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMissingFileGetsOneLine(Sample sample) {
    assertOneLine(sample.run(folder.resolve(sample.fileName)), "no such file");
  }

  @ParameterizedTest
  @EnumSource
  void aFolderGetsOneLine(Sample sample) throws IOException {
    assertOneLine(sample.run(Files.createDirectory(folder.resolve(sample.fileName))), "folder");
  }

  @Test
  void aMissingDescriptorWithCapitalsIsStillAFile() {
    assertOneLine(patois("dialects", "GONE.JSON"), "no such file");
  }

  @ParameterizedTest
  @EnumSource
  void standardInputMayBeSavedAnyWay(Saved way) throws IOException {
    Path echo =
        Files.writeString(folder.resolve("echo.rock"), "Listen to X\nListen to Y\nSay X plus Y");
    withInput(way.bytes.apply("ab\nżółw\n"), "run", echo.toString()).assertPrints("abżółw\n");
    byte[] lines = way.bytes.apply("1 + 2\n\"żółw\"\n");
    withInput(lines, "eval", "-d", "betty").assertPrints("3\nżółw\n");
    withInput(lines, "repl", "-d", "betty").assertPrints("3\nżółw\n");
    withInput(way.bytes.apply(Sample.ROCKSTAR.text), "run", "-d", "rockstar", "-")
        .assertPrints(Sample.ROCKSTAR.printed);
  }

  @Test
  void aProgramRunsUpToTheBadByteInItsInput() throws IOException {
    Path echo =
        Files.writeString(folder.resolve("echo.rock"), "Listen to X\nSay X\nListen to X\nSay X");
    assertEquals(
        new CommandRun(
            2, "ok\n", "<stdin>:2:3: the text is not valid UTF-8; convert the input to UTF-8\n"),
        withInput("ok\r\nabż\r\n".getBytes(CP1250), "run", echo.toString()));
  }

  @Test
  void pipedEntriesInACodePageAreRefusedUntilItIsNamed() {
    byte[] lines = "1\n\"żółw\"\n".getBytes(CP1250);
    for (String command : new String[] {"eval", "repl"}) {
      withInput(lines, command, "-d", "betty").assertFails(2, "<stdin>:2:2: the text is not valid");
      withInput(lines, command, "-d", "betty", "--encoding", "cp1250").assertPrints("1\nżółw\n");
    }
  }

  @Test
  void aStringOverTwoLinesIsTheSameWithAnyLineEnding() {
    for (String dialect : new String[] {"rockstar", "blizzard", "piklib"}) {
      for (String ending : new String[] {"\n", "\r\n", "\r"}) {
        assertEquals(
            "a\nb\n", patois("eval", "-d", dialect, "\"a" + ending + "b\"").out(), dialect);
      }
    }
  }

  private static void assertOneLine(CommandRun result, String words) {
    result.assertFails(2, words);
    assertEquals(1, result.err().lines().count(), result.err());
  }
}
