package dev.patois;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.source.Kind;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a game reads and saves. */
class GameFilesTest {
  private static final String[] TABLE = {
    "ROW STRUCT FIELDS=WORD<STRING>,SIZE<DOUBLE>", "DB DATABASE MODEL=ROW"
  };
  private static final String FIRST_WORD = "DB^LOAD(\"%s\");ROW^SET(DB_CURSOR);@RETURN(ROW|WORD);";

  private final TestGame files = new TestGame();

  private static byte[] words(int... words) {
    ByteBuffer bytes =
        ByteBuffer.allocate(words.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(words).forEach(bytes::putInt);
    return bytes.array();
  }

  @Test
  void theLanguagesFolderComesFirstAndTextMayBeInCp1250() {
    files
        .scene("a", TABLE)
        .file("dane/g/one/a/w.dta", "plain")
        .file("dane/g/one/a/cze/w.dta", "ahoj");
    files.files.put("dane/g/one/a/Pol/W.Dta", "żółw".getBytes(Charset.forName("windows-1250")));
    Game game = files.start();
    assertEquals("żółw", game.evaluate(FIRST_WORD.formatted("w.dta")).text());
    assertEquals(
        "ahoj", game.evaluate("APP^SETLANGUAGE(\"0405\");" + FIRST_WORD.formatted("W.DTA")).text());
    assertEquals("plain", game.evaluate(FIRST_WORD.formatted("$DANE\\G\\ONE\\A\\W.DTA")).text());
  }

  @Test
  void aScriptMayBeScrambled() {
    files.file("dane/g/app.cnv", "{<C:0>}" + TestGame.objects("N INTEGER VALUE=3"));
    assertEquals(3, files.start().evaluate("N").value());
  }

  @Test
  void whatWasSavedIsReadFirstAndTheGamesOwnFileStays() {
    files.scene("a", TABLE).file("dane/g/one/a/w.dta", "old|1");
    files
        .start()
        .evaluate(
            "DB^LOAD(\"W.DTA\");ROW|WORD^SET(\"new\");ROW|SIZE^SET(-0.25);DB_CURSOR^SET(ROW);DB^SAVE(\"W.DTA\");");
    assertEquals("new|-0.25000\r\n", new String(files.saves.get("dane/g/one/a/w.dta"), UTF_8));
    assertEquals("old|1", new String(files.files.get("dane/g/one/a/w.dta"), UTF_8));
    assertEquals("new", files.start().evaluate(FIRST_WORD.formatted("W.DTA")).text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"..\\..\\..\\..\\..\\x", "$..\\x", "/x", "\\\\far\\x", "C:\\x", "$dane/../../x"})
  void aPathThatLeadsOutIsRefused(String path) {
    files
        .scene("a", "LIST ARRAY")
        .start()
        .evaluate("LIST^SAVE(\"" + path + "\");LIST^LOAD(\"" + path + "\");");
    assertEquals(2, files.warnings.stream().filter(line -> line.contains("leads outside")).count());
    assertEquals(Map.of(), files.saves);
  }

  @Test
  void theIniGivesStartingValuesFromTheNearestSection() {
    files.file("Game.ini", "[APP]\nX=1\nY=1\nZ=1\n[one]\nx=2\nY=2\n[A]\nX = 3\n[B]\nZ=9\n");
    Game game = files.scene("a", "X INTEGER", "Y INTEGER", "Z INTEGER VALUE=7").start();
    assertEquals("321", game.evaluate("\"\"+X+Y+Z").text());
  }

  @Test
  void aVariableMarkedToIniOutlivesItsSceneAndTheRun() {
    files.application("GOLD INTEGER TOINI=TRUE").scene("a", "SEEN BOOL TOINI=TRUE", "LOST INTEGER");
    Game game = files.start();
    game.evaluate("SEEN^SET(TRUE);LOST^SET(1);ONE^GOTO(\"B\");GOLD^SET(5);");
    assertEquals(
        "[A]\r\nSEEN=TRUE\r\n[B]\r\nGOLD=5\r\n", new String(files.saves.get("app.ini"), UTF_8));
    assertEquals("TRUE/0/5", files.start().evaluate("\"\"+SEEN+\"/\"+LOST+\"/\"+GOLD").text());
  }

  @Test
  void quotesInTheIniKeepBlanksAndAreNoPartOfAValue() {
    files
        .file("app.ini", "[APP]\nN=\"4\"\nWORDS=\" a b\"\n")
        .application("N INTEGER", "WORDS STRING TOINI=TRUE");
    files.start().evaluate("WORDS^ADD(N);");
    assertEquals(" a b4", files.start().evaluate("WORDS").text());
  }

  @Test
  void anArrayIsSavedAsTaggedWords() {
    files
        .scene("a", "LIST ARRAY")
        .start()
        .evaluate("LIST^ADD(-7,\"abcd\",TRUE,2.5);LIST^SAVE(\"$L.ARR\");");
    assertArrayEquals(words(4, 1, -7, 2, 4, 0x64636261, 3, 1, 4, 25_000), files.saves.get("l.arr"));
    assertEquals(
        List.of(-7, "abcd", true, 2.5),
        files.start().evaluate("LIST^LOAD(\"$L.ARR\");").variable("LIST"));
  }

  @Test
  void aMultiArrayIsSavedAsItsShapeAndItsCells() {
    files.scene("a", "M MULTIARRAY").start().evaluate("M^SET(20,3,9);M^SAVE(\"$M.DAT\");");
    assertArrayEquals(words(2, 16, 32, 323, 1, 9, 512), files.saves.get("m.dat"));
    assertEquals(9, files.start().evaluate("M^LOAD(\"$M.DAT\");@RETURN(M^GET(20,3));").value());
  }

  @Test
  void aDamagedFileIsAWarningAndChangesNothing() {
    files.files.put("l.arr", words(3, 1, 5, 9));
    Game game = files.scene("a", "LIST ARRAY").start();
    assertEquals(List.of(1), game.evaluate("LIST^ADD(1);LIST^LOAD(\"$L.ARR\");").variable("LIST"));
    assertTrue(files.warnings.get(0).endsWith("is damaged: it has an item of the unknown kind 9"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"LIST^LOAD(\"$COUNT\");", "LIST^LOAD(\"$TEXT\");", "M^LOAD(\"$SHAPE\");"})
  void theSizesInAFileAreHeldToTheLimit(String load) {
    files.files.put("count", words(Integer.MAX_VALUE));
    files.files.put("text", words(1, 2, Integer.MAX_VALUE));
    files.files.put("shape", words(3, 70_000, 70_000, 70_000));
    Game game = files.scene("a", "LIST ARRAY", "M MULTIARRAY").start();
    assertEquals(
        Kind.LIMIT,
        assertThrows(PatoisException.class, () -> game.evaluate(load)).diagnostics().get(0).kind());
  }

  @Test
  void aLoaderPutsBackWhatItsFileDisplaced() {
    files
        .scene("a", "LOADER CNVLOADER", "N INTEGER VALUE=1")
        .script("dane/g/one/a/more.cnv", "N INTEGER VALUE=2");
    Game game = files.start();
    assertEquals(
        3,
        game.evaluate("LOADER^LOAD(\"MORE.CNV\");N^INC();LOADER^LOAD(\"more.cnv\");@RETURN(N);")
            .value());
    assertEquals(1, game.evaluate("LOADER^RELEASE(\"MORE.CNV\");@RETURN(N);").value());
  }
}
