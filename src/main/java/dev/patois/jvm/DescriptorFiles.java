package dev.patois.jvm;

import dev.patois.engine.Catalog;
import dev.patois.engine.Descriptor;
import dev.patois.engine.DescriptorFile;
import dev.patois.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a descriptor from the disk, and follows what it extends. */
public final class DescriptorFiles {
  private static final String SUFFIX = ".json";
  private static final int LONGEST_CHAIN = 100;

  private final Catalog catalog;

  DescriptorFiles(Catalog catalog) {
    this.catalog = catalog;
  }

  /** The descriptor in a file, or null if the text reads as a name. */
  @Nullable Descriptor load(String path) {
    Path file = locate(path, Path.of(""));
    return file == null ? null : fromFile(file, new ArrayList<>());
  }

  /** Reads a file that the files in {@code chain} extend, each through the next. */
  private Descriptor fromFile(Path file, List<Path> chain) {
    DescriptorFile descriptor = new DescriptorFile(Json.parse(TextFiles.read(file)), stem(file));
    chain.add(file);
    Json base = descriptor.base();
    return descriptor.over(base == null ? null : extended(base, file, chain));
  }

  private Descriptor extended(Json base, Path variant, List<Path> chain) {
    String name = base.string();
    if (catalog.isName(name)) {
      return catalog.descriptor(name);
    }
    Path file = locate(name, variant);
    if (file == null) {
      throw base.error(catalog.unknownDialect(name));
    }
    if (!Files.isRegularFile(file)) {
      throw base.error("cannot extend " + file + ": no such file");
    }
    refuseCycle(base, file, chain);
    return fromFile(file, chain);
  }

  private static void refuseCycle(Json base, Path next, List<Path> chain) {
    StringBuilder route = new StringBuilder();
    for (Path file : chain) {
      if (!route.isEmpty() || isSameFile(file, next)) {
        route.append(file).append(" extends ");
      }
    }
    if (!route.isEmpty()) {
      throw base.error("a dialect cannot extend itself: " + route + next);
    }
    if (chain.size() >= LONGEST_CHAIN) {
      throw base.error("more than " + LONGEST_CHAIN + " descriptors extend one another");
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      // One of them has gone since it was found, and reading it will say so.
      return false;
    }
  }

  /** The file beside {@code neighbour} that some text means, or null if it reads as a name. */
  public static @Nullable Path locate(String text, Path neighbour) {
    try {
      Path path = Path.of(text);
      Path file = neighbour.resolveSibling(path);
      boolean readsAsPath =
          text.toLowerCase(Locale.ROOT).endsWith(SUFFIX) || path.getParent() != null;
      return readsAsPath || Files.isRegularFile(file) ? file : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
