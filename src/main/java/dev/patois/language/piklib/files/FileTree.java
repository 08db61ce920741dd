package dev.patois.language.piklib.files;

import dev.patois.language.GameFiles;
import dev.patois.source.Fault;
import dev.patois.syntax.Spans;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds files without regard to case. What cannot be read is a runtime fault. */
public final class FileTree {
  private static final int DEEPEST_FOLDER = 32;

  /** Links to folders can make a small tree look boundless. */
  private static final int MOST_FOLDERS = 20_000;

  private final GameFiles files;

  /** For each folder that was listed, its names by their capitals. */
  private final Map<String, Map<String, String>> folders = new HashMap<>();

  public FileTree(GameFiles files) {
    this.files = files;
  }

  public static String fold(String name) {
    return Spans.name(name).toUpperCase(Locale.ROOT);
  }

  /** The path of a file as it is really spelled, or null if there is none. */
  public @Nullable String find(String path) {
    return spell(path, false);
  }

  private @Nullable String spell(String path, boolean isNew) {
    StringBuilder real = new StringBuilder();
    boolean exists = true;
    String[] parts = path.split("/", -1);
    for (int i = 0; i < parts.length; i++) {
      String part = parts[i] + (i + 1 < parts.length ? "/" : "");
      String known = exists ? names(real.toString()).get(fold(part)) : null;
      exists = known != null;
      if (!exists && !isNew) {
        return null;
      }
      real.append(known == null ? part.toLowerCase(Locale.ROOT) : known);
    }
    return real.toString();
  }

  private Map<String, String> names(String folder) {
    Map<String, String> names = folders.get(folder);
    if (names == null) {
      names = new TreeMap<>();
      try {
        for (String name : new TreeSet<>(files.list(folder))) {
          names.putIfAbsent(fold(name), name);
        }
      } catch (IOException failure) {
        throw refusal("read", folder, failure);
      }
      folders.put(folder, names);
    }
    return names;
  }

  /** The names in a folder, as {@link GameFiles#list} gives them. */
  public List<String> list(String folder) {
    return List.copyOf(names(folder).values());
  }

  /** The paths of all the files. A folder that cannot be read is reported, and passed over. */
  public List<String> all(BiConsumer<String, Fault> unreadable) {
    List<String> paths = new ArrayList<>();
    collect("", 0, paths, unreadable);
    if (folders.size() >= MOST_FOLDERS) {
      unreadable.accept("", Fault.runtime("only the first " + MOST_FOLDERS + " folders were read"));
    }
    return paths;
  }

  private void collect(
      String folder, int depth, List<String> paths, BiConsumer<String, Fault> unreadable) {
    try {
      for (String name : folders.size() < MOST_FOLDERS ? list(folder) : List.<String>of()) {
        if (!name.endsWith("/")) {
          paths.add(folder + name);
        } else if (depth < DEEPEST_FOLDER && !name.startsWith(".")) {
          collect(folder + name, depth + 1, paths, unreadable);
        }
      }
    } catch (Fault fault) {
      unreadable.accept(folder, fault);
    }
  }

  public byte[] read(String realPath) {
    try {
      return files.read(realPath);
    } catch (IOException failure) {
      throw refusal("read", realPath, failure);
    }
  }

  /** Writes over the file with this name in any case, or else makes it in small letters. */
  void write(String path, byte[] bytes) {
    String real = Objects.requireNonNull(spell(path, true));
    try {
      files.write(real, bytes);
    } catch (IOException failure) {
      throw refusal("write", real, failure);
    }
    for (int start = 0; start < real.length(); ) {
      int end = real.indexOf('/', start) < 0 ? real.length() : real.indexOf('/', start) + 1;
      String name = real.substring(start, end);
      names(real.substring(0, start)).putIfAbsent(fold(name), name);
      start = end;
    }
  }

  public String nameOf(String realPath) {
    return files.nameOf(realPath);
  }

  private Fault refusal(String verb, String path, IOException failure) {
    return Fault.runtime("cannot " + verb + " " + nameOf(path) + ": " + failure.getMessage())
        .causedBy(failure);
  }
}
