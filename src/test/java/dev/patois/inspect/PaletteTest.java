package dev.patois.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.jvm.Jvm;
import dev.patois.runtime.host.Environment;
import dev.patois.source.Source;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PaletteTest {
  @Test
  void colourNeedsATerminal() {
    assertEquals(Palette.COLOURED, Palette.of(true, Map.of()));
    assertEquals(Palette.PLAIN, Palette.of(false, Map.of()));
    assertEquals(Palette.PLAIN, Palette.of(true, Map.of("TERM", "dumb")));
  }

  @Test
  void noColorTurnsItOffUnlessEmpty() {
    assertEquals(Palette.PLAIN, Palette.of(true, Map.of("NO_COLOR", "1")));
    assertEquals(Palette.COLOURED, Palette.of(true, Map.of("NO_COLOR", "")));
  }

  @Test
  void colourLeavesColumnsAligned() {
    Comparison table =
        Comparison.of(
            Jvm.catalog().language("betty"), Source.of("test", "2 + \"3\""), Environment.EMPTY);
    String coloured = table.text(Palette.COLOURED);
    assertTrue(coloured.contains("\033[32m23\033[0m"), coloured);
    assertEquals(table.text(Palette.PLAIN), Palette.strip(coloured));
  }
}
