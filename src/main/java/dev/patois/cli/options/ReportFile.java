package dev.patois.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.conformance.suite.SuiteFiles;
import dev.patois.source.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a report goes. An earlier report there is replaced only by a whole new one. */
public final class ReportFile {
  /** Writes the report. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Path path;

  /** Refuses a hopeless path at once, and not at the end of a long run. */
  public ReportFile(Path path) {
    this(path, null);
  }

  /** Likewise, where a suite may be replaced if its origin starts in this way. */
  public ReportFile(Path path, @Nullable String replaceableOrigin) {
    this.path = path;
    Path folder = path.toAbsolutePath().getParent();
    if (Files.isDirectory(path)) {
      throw unwritable("it is a folder");
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw unwritable("its folder does not exist");
    }
    String origin = SuiteFiles.originOf(path);
    if (origin != null && (replaceableOrigin == null || !origin.startsWith(replaceableOrigin))) {
      throw unwritable("it holds a suite, which would be lost");
    }
  }

  public void write(Content content) {
    try {
      if (!Files.exists(path)) {
        replace(path, content);
      } else if (Files.isRegularFile(path)) {
        replace(path.toRealPath(), content);
      } else {
        // A pipe or a device can be written to, but must not be replaced.
        write(path, content, StandardOpenOption.WRITE);
      }
    } catch (AccessDeniedException e) {
      throw unwritable("permission denied");
    } catch (FileSystemException e) {
      throw unwritable(e.getReason() == null ? "it cannot be created" : e.getReason());
    } catch (IOException e) {
      throw unwritable(String.valueOf(e.getMessage()));
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling(".patois-" + UUID.randomUUID() + ".tmp");
    try {
      write(draft, content, StandardOpenOption.CREATE_NEW);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void write(Path file, Content content, OpenOption how) throws IOException {
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file, how), UTF_8))) {
      content.writeTo(out);
    }
  }

  private InputException unwritable(String reason) {
    return new InputException(path + ": cannot write the report: " + reason);
  }
}
