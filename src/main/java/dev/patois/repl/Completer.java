package dev.patois.repl;

import java.util.List;

/** Finishes the word that is being typed at the prompt. */
@FunctionalInterface
public interface Completer {
  /** The words that can replace the text from {@code start} up to the cursor. */
  record Choices(int start, List<String> words) {}

  Choices complete(String text, int cursor);
}
