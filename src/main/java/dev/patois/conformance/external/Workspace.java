package dev.patois.conformance.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * The files and processes of a case or a harness. They go when it is closed, or when Patois is
 * stopped.
 */
final class Workspace implements AutoCloseable {
  private final Thread onShutdown = new Thread(this::clear, "clear workspace");
  private @Nullable Path folder;
  private @Nullable ProcessTree processes;
  private boolean isCleared;

  Workspace() {
    try {
      Runtime.getRuntime().addShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      awaitHalt();
    }
  }

  synchronized Path write(String name, String text) throws IOException {
    refuseIfCleared();
    if (folder == null) {
      folder = Files.createTempDirectory("patois-case-").toAbsolutePath();
    }
    return Files.write(folder.resolve(name), text.getBytes(UTF_8));
  }

  synchronized ProcessTree start(List<String> command, @Nullable Path input) throws IOException {
    refuseIfCleared();
    processes = new ProcessTree(command, input);
    return processes;
  }

  @Override
  public void close() {
    clear();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      awaitHalt();
    }
  }

  private void refuseIfCleared() throws IOException {
    if (isCleared) {
      throw new IOException("the run was stopped");
    }
  }

  private synchronized void clear() {
    isCleared = true;
    if (processes != null) {
      processes.kill();
    }
    if (folder != null) {
      delete(folder.toFile());
    }
  }

  /** Deletes all that can be deleted, and never follows a link out of the folder. */
  private static void delete(File file) {
    if (!file.delete() && !Files.isSymbolicLink(file.toPath())) {
      File[] children = file.listFiles();
      for (File child : children == null ? new File[0] : children) {
        delete(child);
      }
      file.delete();
    }
  }

  /** A case that was cut short by a shutdown has no verdict, so none may reach a report. */
  private static void awaitHalt() {
    new Semaphore(0).acquireUninterruptibly();
  }
}
