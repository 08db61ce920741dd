package dev.patois.language.piklib.files;

import dev.patois.language.GameFiles;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A running game's view of its files. It writes only to the saves, which it reads first. */
public final class GameStorage {
  /** What one saved file costs beside its bytes, so that empty ones cannot fill a disk. */
  private static final int BYTES_A_FILE = 4096;

  /** A file that exists. */
  public record Found(FileTree tree, String path) {
    public byte[] bytes() {
      return tree.read(path);
    }

    public String name() {
      return tree.nameOf(path);
    }
  }

  private final FileTree own;
  private final FileTree saves;
  private final Map<String, Integer> sizes = new HashMap<>();
  private long bytesSaved;
  private String folder = "";
  private String language = "POL";

  public GameStorage(GameFiles own, GameFiles saves) {
    this.own = new FileTree(own);
    this.saves = new FileTree(saves);
  }

  /** Makes paths start beside the script that was loaded last. */
  public void startPathsAt(String scriptFolder) {
    folder = scriptFolder;
  }

  public String language() {
    return language;
  }

  public void setLanguage(String code) {
    language = code;
  }

  /** The plain form of a path that a script gives. */
  public String resolve(String written) {
    return GamePaths.resolve(folder, written);
  }

  /** The file that a script names, which the language's own subfolder may hold. */
  public @Nullable Found locate(String written) {
    String path = resolve(written);
    return written.startsWith("$") || !path.startsWith(folder)
        ? find(path)
        : find(folder + language + "/" + path.substring(folder.length()), path);
  }

  /** The first of some plain paths that was saved, or else the first that the game has. */
  public @Nullable Found find(String... paths) {
    for (FileTree tree : List.of(saves, own)) {
      for (String path : paths) {
        String real = tree.find(path);
        if (real != null) {
          return new Found(tree, real);
        }
      }
    }
    return null;
  }

  /** The names at the root, those of saved files first. */
  public List<String> rootNames() {
    List<String> names = new ArrayList<>(saves.list(""));
    names.addAll(own.list(""));
    return names;
  }

  /** The bytes of the data file that a script names, or null if there is none. */
  public byte @Nullable [] read(String written, Budget budget) {
    Found file = locate(written);
    if (file == null) {
      return null;
    }
    byte[] bytes = file.bytes();
    budget.reserve(bytes.length);
    budget.spend(bytes.length);
    return bytes;
  }

  /** Saves a file. All that a game saves counts as one value towards the size limit. */
  public void write(String written, byte[] bytes, Budget budget) {
    String path = resolve(written);
    if (path.isEmpty()) {
      throw Fault.runtime(Wording.quote(written) + " cannot be the name of a file");
    }
    String key = FileTree.fold(path);
    long files = sizes.size() + (sizes.containsKey(key) ? 0 : 1);
    long total = bytesSaved + bytes.length - sizes.getOrDefault(key, 0);
    budget.reserve(total + (files - 1) * BYTES_A_FILE);
    budget.spend(bytes.length + (long) BYTES_A_FILE);
    saves.write(path, bytes);
    sizes.put(key, bytes.length);
    bytesSaved = total;
  }

  public long bytesSaved() {
    return bytesSaved;
  }

  /** Whether this run has written a file, given its plain path. */
  public boolean hasWritten(String path) {
    return sizes.containsKey(FileTree.fold(path));
  }
}
