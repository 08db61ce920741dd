package dev.patois.language.piklib.files;

import dev.patois.language.GameFiles;
import dev.patois.runtime.Machine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The host's files, which are used on the host's own thread however deep the game's calls go. */
public record HostFiles(GameFiles files, Machine machine) implements GameFiles {
  private interface Access<T> {
    T run() throws IOException;
  }

  @Override
  public List<String> list(String folder) throws IOException {
    return atHome(() -> files.list(folder));
  }

  @Override
  public byte[] read(String path) throws IOException {
    return atHome(() -> files.read(path));
  }

  @Override
  public void write(String path, byte[] bytes) throws IOException {
    atHome(
        () -> {
          files.write(path, bytes);
          return path;
        });
  }

  @Override
  public String nameOf(String path) {
    return machine.meter().atHome(() -> files.nameOf(path));
  }

  private <T> T atHome(Access<T> access) throws IOException {
    try {
      return machine
          .meter()
          .atHome(
              () -> {
                try {
                  return access.run();
                } catch (IOException failure) {
                  throw new UncheckedIOException(failure);
                }
              });
    } catch (UncheckedIOException failure) {
      throw new IOException(
          Objects.requireNonNullElse(failure.getCause(), failure).getMessage(), failure.getCause());
    }
  }
}
