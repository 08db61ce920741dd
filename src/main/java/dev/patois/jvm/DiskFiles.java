package dev.patois.jvm;

import dev.patois.language.GameFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The files under one folder. A link that leads out of it is refused. */
final class DiskFiles implements GameFiles {
  private static final int MOST_MEBIBYTES = 64;

  private final Path root;

  DiskFiles(Path root) {
    this.root = root;
  }

  /** Where a path really is, once links are followed. */
  private Path inside(String path) throws IOException {
    Path real = resolve(path).toRealPath();
    if (!real.startsWith(root.toRealPath())) {
      throw new IOException("it is refused, as a link leads outside the folder");
    }
    return real;
  }

  /** Whether a path is that of an ordinary file which is really here. */
  boolean holds(String path) {
    try {
      return Files.isRegularFile(inside(path));
    } catch (IOException elsewhere) {
      return false;
    }
  }

  private Path resolve(String path) throws IOException {
    try {
      return root.resolve(path);
    } catch (InvalidPathException unspellable) {
      throw new IOException("this system cannot spell its name", unspellable);
    }
  }

  @Override
  public List<String> list(String folder) throws IOException {
    if (!Files.isDirectory(resolve(folder))) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    Path real = inside(folder);
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(real)) {
      for (Path entry : entries) {
        boolean isFolder = Files.isDirectory(entry);
        // A link back to a folder on the way here would make the tree endless.
        if (!isFolder || !Files.isSymbolicLink(entry) || !leadsBack(entry, resolve(folder))) {
          names.add(entry.getFileName() + (isFolder ? "/" : ""));
        }
      }
    } catch (FileSystemException failure) {
      throw explained(failure);
    }
    return names;
  }

  private boolean leadsBack(Path link, Path from) throws IOException {
    Path target = link.toRealPath();
    for (Path way = from; way != null && !way.equals(root); way = way.getParent()) {
      if (way.toRealPath().equals(target)) {
        return true;
      }
    }
    return root.toRealPath().equals(target);
  }

  @Override
  public byte[] read(String path) throws IOException {
    try {
      Path real = inside(path);
      if (!Files.isRegularFile(real)) {
        throw new IOException("it is not an ordinary file");
      } else if (Files.size(real) > (long) MOST_MEBIBYTES << 20) {
        throw new IOException("it is larger than " + MOST_MEBIBYTES + " MiB");
      }
      return Files.readAllBytes(real);
    } catch (FileSystemException failure) {
      throw explained(failure);
    }
  }

  /** Writes beside the file and then renames, so that a reader sees the old one or the new. */
  @Override
  public void write(String path, byte[] bytes) throws IOException {
    try {
      Path folder = makeFolders(path);
      Path target = folder.resolve(resolve(path).getFileName());
      Path draft = Files.createTempFile(folder, ".saving", ".tmp");
      try {
        Files.write(draft, bytes);
        Files.move(
            draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (FileSystemException failure) {
      throw explained(failure);
    }
  }

  /** Makes the folders one by one, so that none is made at the far end of a link. */
  private Path makeFolders(String path) throws IOException {
    Files.createDirectories(root);
    Path folder = inside("");
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      Path next = resolve(path.substring(0, slash));
      if (!Files.exists(next, LinkOption.NOFOLLOW_LINKS)) {
        Files.createDirectory(next);
      }
      folder = inside(path.substring(0, slash));
    }
    return folder;
  }

  private static IOException explained(FileSystemException failure) {
    String reason =
        failure instanceof AccessDeniedException
            ? "permission denied"
            : Objects.requireNonNullElse(failure.getReason(), "it is missing or in the way");
    return new IOException(reason, failure);
  }

  @Override
  public String nameOf(String path) {
    String folder = root.toString();
    String separator = root.getFileSystem().getSeparator();
    return (folder.isEmpty() || folder.endsWith(separator) ? folder : folder + separator)
        + path.replace("/", separator);
  }
}
