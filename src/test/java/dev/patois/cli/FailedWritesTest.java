package dev.patois.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.patois.cli.console.Console;
import dev.patois.cli.options.ReportFile;
import dev.patois.source.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FailedWritesTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRealClosedPipeEndsAnEndlessProgramQuietly() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    var err = new ByteArrayOutputStream();
    try (var out = Channels.newOutputStream(pipe.sink())) {
      Console console = new Console(InputStream.nullInputStream(), out, err);
      assertEquals(141, Main.run(console, "eval", "-d", "rockstar", "While true\nSay 1\n"));
    }
    assertEquals(0, err.size());
  }

  @Test
  void aReportThatFailsHalfWayLeavesTheOldOne(@TempDir Path folder) throws IOException {
    Path report = Files.writeString(folder.resolve("report.html"), "good");
    ReportFile.Content failing =
        out -> {
          out.append("half").flush();
          throw new IOException("No space left on device");
        };
    assertEquals(
        report + ": cannot write the report: No space left on device",
        assertThrows(InputException.class, () -> new ReportFile(report).write(failing))
            .getMessage());
    assertEquals("good", Files.readString(report));
    assertEquals(List.of("report.html"), List.of(folder.toFile().list()));
  }
}
