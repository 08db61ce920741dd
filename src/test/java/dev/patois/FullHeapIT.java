package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A host's own data stops no script, and a runaway script still stops. */
class FullHeapIT {
  @TempDir Path folder;

  public static void main(String[] arguments) {
    Script small =
        Patois.dialect("betty")
            .compile("x = 0; for (i = 0; i < 20000; i++) x += len([i, i]); return x;");
    Script runaway = Patois.dialect("betty").compile("x = []; while (true) x = [x, 1];");
    List<byte[]> data = new ArrayList<>();
    while ((long) data.size() << 16 < 0.88 * Runtime.getRuntime().maxMemory()) {
      data.add(new byte[1 << 16]);
    }
    double total = 0;
    for (int i = 0; i < 300; i++) {
      total +=
          (Double) small.run(i % 2 == 0 ? Run.quiet() : Run.quiet().maxMemory(1 << 20)).value();
    }
    System.out.println("total " + (long) total);
    for (Run run : List.of(Run.quiet().maxMemory(1 << 20), Run.quiet())) {
      try {
        runaway.run(run);
      } catch (PatoisException stopped) {
        System.out.println(stopped.diagnostic().message());
      }
    }
    java.lang.ref.Reference.reachabilityFence(data);
  }

  @Test
  void smallScriptsRunAndNoCollectionIsAskedFor() throws Exception {
    Path printed = folder.resolve("printed");
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx192m",
                "-XX:+UseG1GC",
                "-Xlog:gc:file=gc.log",
                "-cp",
                System.getProperty("java.class.path"),
                FullHeapIT.class.getName())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile())
            .start();
    assertEquals(0, host.waitFor(), Files.readString(printed));
    assertEquals(
        List.of(
            "total 12000000",
            "the script ran out of memory: it may hold at most 1048576 bytes",
            "the script ran out of memory"),
        Files.readAllLines(printed));
    String collections = Files.readString(folder.resolve("gc.log"));
    assertTrue(collections.contains("Pause"));
    assertFalse(collections.contains("System.gc()"));
  }
}
