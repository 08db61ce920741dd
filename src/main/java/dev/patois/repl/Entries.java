package dev.patois.repl;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where the prompt's input comes from. An entry is one line, or several that belong together. */
public interface Entries {
  /** The next entry, which takes more lines while it is unfinished, or null at the end. */
  @Nullable String next(String dialect, Predicate<String> isUnfinished) throws IOException;

  /** Tells how to finish a word, for entries that a person types. */
  default void completeWith(Completer completer) {}

  /** What a script reads when it asks for input. */
  BufferedReader scriptInput();
}
