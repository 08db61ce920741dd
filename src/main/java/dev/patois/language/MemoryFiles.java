package dev.patois.language;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Files that a map holds, by path. */
record MemoryFiles(Map<String, byte[]> files) implements GameFiles {
  @Override
  public List<String> list(String folder) {
    Set<String> names = new TreeSet<>();
    for (String path : files.keySet()) {
      if (path.startsWith(folder)) {
        int slash = path.indexOf('/', folder.length());
        names.add(path.substring(folder.length(), slash < 0 ? path.length() : slash + 1));
      }
    }
    return List.copyOf(names);
  }

  @Override
  public byte[] read(String path) throws IOException {
    byte[] bytes = files.get(path);
    if (bytes == null) {
      throw new IOException("no such file");
    }
    return bytes;
  }

  @Override
  public void write(String path, byte[] bytes) {
    files.put(path, bytes);
  }
}
