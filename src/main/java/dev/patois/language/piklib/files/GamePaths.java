package dev.patois.language.piklib.files;

import dev.patois.language.piklib.syntax.Words;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import java.util.ArrayDeque;
import java.util.Deque;

/** Turns the paths that scripts write into plain ones, which cannot leave the game's folder. */
public final class GamePaths {
  private static final int LONGEST_PATH = 1024;

  private GamePaths() {}

  /**
   * The plain form of a path, whose {@code $} at the start stands for the game's root.
   *
   * @param folder where any other path starts: empty, or with a slash at its end
   */
  public static String resolve(String folder, String written) {
    String path = Words.unquoted(written.strip()).replace('\\', '/');
    if (path.startsWith("/") || path.indexOf(':') >= 0) {
      throw outside(written);
    } else if (path.length() > LONGEST_PATH || path.chars().anyMatch(Character::isISOControl)) {
      throw Fault.runtime(Wording.quote(written) + " cannot be the name of a file");
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (path.startsWith("$") ? path.substring(1) : folder + path).split("/", -1)) {
      if (part.equals("..") && parts.pollLast() == null) {
        throw outside(written);
      } else if (!part.isEmpty() && !part.equals(".") && !part.equals("..")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  /** The folder that holds a file, with a slash at its end unless it is the root. */
  public static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static Fault outside(String written) {
    return Fault.runtime(
        "the path " + Wording.quote(written) + " is refused: it leads outside the game's folder");
  }
}
