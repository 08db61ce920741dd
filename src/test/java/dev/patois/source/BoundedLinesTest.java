package dev.patois.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedLinesTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void linesAreWholeWhereverTheirEndsFall(String lineBreak) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int length = 0; length < 600; length++) {
      text.append("a".repeat(length)).append(lineBreak);
    }
    BufferedReader reader = new BufferedReader(new StringReader(text + "last"), 300);
    for (int length = 0; length < 600; length++) {
      assertEquals("a".repeat(length), BoundedLines.read(reader, any -> {}));
    }
    assertEquals("last", BoundedLines.read(reader, any -> {}));
    assertNull(BoundedLines.read(reader, any -> {}));
  }
}
