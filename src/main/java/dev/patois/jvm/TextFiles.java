package dev.patois.jvm;

import dev.patois.source.Decoding;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads files, and says in the user's terms why one cannot be read. */
public final class TextFiles {
  private static final int MOST_MEBIBYTES = 64;

  private TextFiles() {}

  /** The start of a file, up to {@code mostBytes}. Ask for one more to notice a longer file. */
  public static byte[] bytes(Path file, int mostBytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(mostBytes);
    } catch (NoSuchFileException e) {
      // Java finds no relative path from a folder whose name it could not decode.
      boolean isLost = !file.isAbsolute() && System.getProperty("user.dir", "").contains("\uFFFD");
      String advice = "; this locale cannot spell the current folder, so try LC_ALL=C.UTF-8";
      throw new InputException(file + ": no such file" + (isLost ? advice : ""));
    } catch (AccessDeniedException e) {
      throw new InputException(file + ": cannot be read: permission denied");
    } catch (IOException e) {
      String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      throw new InputException(file + ": cannot be read" + (reason == null ? "" : ": " + reason));
    }
  }

  /** The whole of a data file, such as JSON, in UTF-8 or with a byte order mark. */
  public static Source read(Path file) {
    int mostBytes = MOST_MEBIBYTES << 20;
    byte[] bytes = bytes(file, mostBytes + 1);
    if (bytes.length > mostBytes) {
      throw new InputException(file + ": the file is larger than " + MOST_MEBIBYTES + " MiB");
    }
    return Decoding.ofData(file.toString(), bytes);
  }
}
