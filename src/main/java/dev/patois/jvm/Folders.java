package dev.patois.jvm;

import dev.patois.source.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds files in a folder, in an order that is the same on every platform. */
public final class Folders {
  private Folders() {}

  /** The files at any depth whose names are wanted. */
  public static List<Path> search(Path folder, Predicate<String> isWanted) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(path -> isWanted.test(path.toString()) && !Files.isDirectory(path))
          .sorted(Comparator.comparing(Folders::withSlashes))
          .toList();
    } catch (IOException e) {
      throw unsearchable(e);
    } catch (UncheckedIOException e) {
      throw unsearchable(e.getCause());
    }
  }

  private static InputException unsearchable(@Nullable IOException cause) {
    return new InputException(
        cause instanceof FileSystemLoopException loop
            ? loop.getFile() + ": this link leads back to a folder that holds it"
            : "cannot search the folder " + (cause == null ? "" : cause.getMessage()));
  }

  public static String withSlashes(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
