package dev.patois.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.patois.jvm.TextFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final Charset CP1250 = Charset.forName("windows-1250");
  private static final String ADVICE = "; name the file's encoding with --encoding";

  @TempDir Path folder;

  private static String refusal(Executable work) {
    return assertThrows(InputException.class, work).getMessage();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkDecidesAndIsDropped(String encoding) {
    byte[] bytes = "\uFEFFżółć 😀".getBytes(Charset.forName(encoding));
    assertEquals("żółć 😀", Decoding.decode("f", bytes, null, CP1250).text());
  }

  @Test
  void theFallbackIsUsedOnlyForWhatIsNotUtf8() {
    assertEquals("żółć", Decoding.decode("f", "żółć".getBytes(UTF_8), null, CP1250).text());
    assertEquals("żółć", Decoding.decode("f", "żółć".getBytes(CP1250), null, CP1250).text());
  }

  @Test
  void aNamedEncodingBeatsUtf8() {
    assertEquals("Ã©", Decoding.decode("f", "é".getBytes(UTF_8), ISO_8859_1, null).text());
  }

  @Test
  void aNamedEncodingNeverFallsBack() {
    assertEquals(
        "f:1:1: the text is not valid UTF-8" + ADVICE,
        refusal(() -> Decoding.decode("f", "ż".getBytes(CP1250), UTF_8, CP1250)));
  }

  @Test
  void aBadByteIsReportedAtItsPlace() {
    assertEquals(
        "f:2:4: the text is not valid UTF-8" + ADVICE,
        refusal(() -> Decoding.decode("f", "a\r\ncafé!".getBytes(ISO_8859_1), null, null)));
  }

  @Test
  void aByteThatTheFallbackLacksIsRefused() {
    assertEquals(
        "f:1:2: the text is not valid windows-1250" + ADVICE,
        refusal(() -> Decoding.decode("f", new byte[] {'a', (byte) 0x81}, null, CP1250)));
  }

  @Test
  void aCharacterCutShortAtTheEndIsRefused() {
    assertEquals(
        "f:1:2: the text is not valid UTF-16BE" + ADVICE,
        refusal(() -> Decoding.decode("f", new byte[] {0, 'a', 0}, UTF_16BE, null)));
  }

  @Test
  void noBytesAreAnEmptyText() {
    assertEquals("", Decoding.decode("f", new byte[0], null, null).text());
  }

  @Test
  void readingStopsAtTheLimit() throws IOException {
    Path file = Files.write(folder.resolve("f"), new byte[] {1, 2, 3});
    assertArrayEquals(new byte[] {1, 2}, TextFiles.bytes(file, 2));
  }

  @Test
  void aMissingFileIsNamed() {
    Path file = folder.resolve("gone");
    assertEquals(file + ": no such file", refusal(() -> TextFiles.read(file)));
  }

  @Test
  void aFolderIsNotAFile() {
    assertEquals(folder + ": this is a folder, not a file", refusal(() -> TextFiles.read(folder)));
  }

  @Test
  void aDataFileIsNotPointedToAnOptionThatDoesNotApplyToIt() throws IOException {
    Path file = Files.writeString(folder.resolve("f.json"), "\"é\"", ISO_8859_1);
    assertEquals(
        file + ":1:2: the text is not valid UTF-8; save the file as UTF-8",
        refusal(() -> TextFiles.read(file)));
  }
}
