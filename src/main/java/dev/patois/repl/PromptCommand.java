package dev.patois.repl;

import java.io.IOException;

/**
 * Something that a user types after a colon.
 *
 * @param name with its colon
 * @param parameters how {@code :help} shows what follows the name
 */
public record PromptCommand(String name, String parameters, String summary, Action action) {
  /** What a command does. A {@code Failure} or an {@code InputException} is shown to the user. */
  @FunctionalInterface
  public interface Action {
    void obey(String argument) throws IOException;
  }

  String usage() {
    return (name + " " + parameters).strip();
  }
}
