package dev.patois.engine;

import dev.patois.json.Json;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.TextFiles;
import dev.patois.source.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds a dialect's descriptor, in the jar or on disk, and follows what it extends. */
public final class Descriptors {
  /** The built-in dialects. Each language comes before its variants. */
  public static final List<String> BUNDLED =
      List.of(
          "rockstar",
          "rockstar-starship",
          "betty",
          "betty-reference",
          "piklib",
          "piklib-bloomoo",
          "piklib-rex",
          "blizzard");

  private static final String SUFFIX = ".json";
  private static final int LONGEST_CHAIN = 100;

  private Descriptors() {}

  /** The descriptor of a built-in dialect, or the one in a file. A built-in name wins. */
  public static Descriptor load(String nameOrPath) {
    if (BUNDLED.contains(nameOrPath)) {
      return bundled(nameOrPath);
    }
    Path file = locate(nameOrPath, Path.of(""));
    if (file == null) {
      throw new InputException(unknown(nameOrPath));
    }
    return fromFile(file, new ArrayList<>());
  }

  /** A descriptor from a jar: ours or a plug-in's. It may extend a built-in one. */
  static Descriptor packaged(Source source, String name) {
    DescriptorFile descriptor = new DescriptorFile(Json.parse(source), name);
    Json base = descriptor.base();
    if (base != null && !BUNDLED.contains(base.string())) {
      throw base.error("a plug-in can extend only " + Wording.either(BUNDLED));
    }
    return descriptor.over(base == null ? null : bundled(base.string()));
  }

  private static Descriptor bundled(String name) {
    String file = "dialects/" + name + SUFFIX;
    try (InputStream in = Descriptors.class.getResourceAsStream("/dev/patois/bundled/" + file)) {
      if (in == null) {
        throw new IllegalStateException("this build lacks " + file);
      }
      Source source = Source.of(file, new String(in.readAllBytes(), StandardCharsets.UTF_8));
      return packaged(source, name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file that the files in {@code chain} extend, each through the next. */
  private static Descriptor fromFile(Path file, List<Path> chain) {
    DescriptorFile descriptor = new DescriptorFile(Json.parse(TextFiles.read(file)), stem(file));
    chain.add(file);
    Json base = descriptor.base();
    return descriptor.over(base == null ? null : extended(base, file, chain));
  }

  private static Descriptor extended(Json base, Path variant, List<Path> chain) {
    String name = base.string();
    if (BUNDLED.contains(name)) {
      return bundled(name);
    }
    Path file = locate(name, variant);
    if (file == null) {
      throw base.error(unknown(name));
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

  private static String unknown(String name) {
    String suggestion = Wording.suggestion(name, BUNDLED);
    return "unknown dialect "
        + Wording.quote(name)
        + (suggestion.isEmpty() ? "." : suggestion)
        + " Use "
        + String.join(", ", BUNDLED)
        + " or the path of a descriptor";
  }
}
