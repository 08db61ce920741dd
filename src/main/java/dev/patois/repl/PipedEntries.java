package dev.patois.repl;

import dev.patois.engine.Syntax;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.BoundedLines;
import dev.patois.source.Source;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Entries from a pipe or a file, with no prompts. A script reads the lines after its own. */
public record PipedEntries(BufferedReader scriptInput, Limits limits) implements Entries {
  @Override
  public @Nullable String next(String dialect, Predicate<String> isUnfinished) throws IOException {
    String entry = readLine();
    while (entry != null && isUnfinished.test(entry)) {
      String line = readLine();
      if (line == null) {
        break;
      }
      entry = String.join("\n", entry, line);
    }
    return entry;
  }

  /** A line far over the size limit may never end, so it ends the session. */
  private @Nullable String readLine() throws IOException {
    return BoundedLines.read(
        scriptInput,
        length -> {
          if (length > limits.mostSourceBytes()) {
            throw Syntax.tooLong(Source.of("<stdin>", ""), limits);
          }
        });
  }
}
