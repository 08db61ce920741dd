package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiling and dropping scripts leaves nothing behind that grows without end. */
class ManyScriptsIT {
  private static final int SCRIPTS = 200_000;
  private static final int SAMPLES = 10;

  @TempDir Path folder;

  /** Prints the megabytes in use after each tenth of the scripts. */
  public static void main(String[] arguments) {
    List<String> languages = List.of("rockstar", "betty", "piklib", "blizzard");
    List<Programs> makers = languages.stream().map(Programs::new).toList();
    Random random = new Random(8);
    BitSet shapes = new BitSet();
    for (int count = 0; count < SCRIPTS; ) {
      String text = makers.get(count % 4).make("expr", 7, random);
      int shape = text.hashCode() & 0xFFFFFF;
      if (!shapes.get(shape)) {
        shapes.set(shape);
        assertNotNull(
            Patois.dialect(languages.get(count % 4)).compile(text.replace(" not ", " ")).tree());
        if (++count % (SCRIPTS / SAMPLES) == 0) {
          System.gc();
          System.out.println(
              (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20);
        }
      }
    }
  }

  @Test
  void theHeapLevelsOff() throws Exception {
    Path log = folder.resolve("log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                java,
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                ManyScriptsIT.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = child.waitFor();
    assertEquals(0, status, Files.readString(log));
    List<Integer> used = Files.readAllLines(log).stream().map(Integer::valueOf).toList();
    assertEquals(SAMPLES, used.size());
    assertTrue(
        used.get(SAMPLES - 1) <= Collections.max(used.subList(0, SAMPLES / 2)) + 4, used::toString);
  }
}
