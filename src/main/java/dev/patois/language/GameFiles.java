package dev.patois.language;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * The files of a game, or those that it saves. A path is relative, has {@code /} between its parts
 * and never holds {@code ..}. The game matches names without regard to case, by listing folders.
 */
public interface GameFiles {
  /**
   * The names in a folder, each folder's with a {@code /} at its end. The root is the empty path,
   * and any other ends in {@code /}.
   */
  List<String> list(String folder) throws IOException;

  /** The bytes of a file that {@link #list} has named. */
  byte[] read(String path) throws IOException;

  /** Writes a file, whole or not at all. A game does this only to the files that it saves. */
  default void write(String path, byte[] bytes) throws IOException {
    throw new IOException("these files cannot be written");
  }

  /** What messages call a file. */
  default String nameOf(String path) {
    return path;
  }

  /** The files in a map, by path. Writing a file puts it there. */
  static GameFiles inMemory(Map<String, byte[]> files) {
    return new MemoryFiles(files);
  }
}
