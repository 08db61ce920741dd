package dev.patois.repl;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Entries from a pipe or a file, with no prompts. A script reads the lines after its own. */
public record PipedEntries(BufferedReader scriptInput) implements Entries {
  @Override
  public @Nullable String next(String dialect, Predicate<String> isUnfinished) throws IOException {
    String entry = scriptInput.readLine();
    while (entry != null && isUnfinished.test(entry)) {
      String line = scriptInput.readLine();
      if (line == null) {
        break;
      }
      entry = String.join("\n", entry, line);
    }
    return entry;
  }
}
