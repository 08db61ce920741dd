package dev.patois.repl;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.jline.reader.impl.history.DefaultHistory;
import org.jspecify.annotations.Nullable;

/** The entries of earlier sittings. If their file cannot be used, the prompt does without. */
final class HistoryFile extends DefaultHistory {
  /** The file in the user's state folder, if the environment names a usable one. */
  static @Nullable Path locate(Map<String, String> environment) {
    Path state = folder(environment.get("XDG_STATE_HOME"));
    if (state == null) {
      state = folder(environment.get("LOCALAPPDATA"));
    }
    if (state == null) {
      state = folder(environment.get("HOME"), ".local", "state");
    }
    return state == null ? null : state.resolve("patois").resolve("history");
  }

  /** A relative path is ignored, or history would be left wherever the prompt was started. */
  private static @Nullable Path folder(@Nullable String base, String... below) {
    try {
      return base != null && Path.of(base).isAbsolute() ? Path.of(base, below) : null;
    } catch (InvalidPathException unusable) {
      return null;
    }
  }

  @Override
  public void load() {
    try {
      super.load();
    } catch (IOException | IllegalArgumentException unreadable) {
      // The history starts empty.
    }
  }

  @Override
  public void save() {
    try {
      super.save();
    } catch (IOException | IllegalArgumentException unwritable) {
      // The history lasts until the prompt ends.
    }
  }
}
