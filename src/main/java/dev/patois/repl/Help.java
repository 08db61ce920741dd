package dev.patois.repl;

import dev.patois.editing.Glossary;
import dev.patois.engine.Language;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.util.Collection;

/** The texts of {@code :help}. */
final class Help {
  private Help() {}

  static String ofPrompt(Collection<PromptCommand> commands) {
    int width = commands.stream().mapToInt(command -> command.usage().length()).max().orElse(0);
    StringBuilder text =
        new StringBuilder(
            "Type an expression or statements. An unfinished entry goes on; a blank line ends it.\n");
    for (PromptCommand command : commands) {
      String gap = " ".repeat(width - command.usage().length() + 2);
      text.append("  ").append(command.usage()).append(gap).append(command.summary()).append('\n');
    }
    return text
        + "Tab completes a word. Ctrl-C stops a running entry, or drops the one being typed.\n";
  }

  /** The entries that the language's reference has for a name. */
  static String about(String name, Language language) {
    Glossary glossary = new Glossary(language);
    StringBuilder text = new StringBuilder();
    for (Glossary.Topic topic : glossary.search(name)) {
      text.append(topic.usage()).append("\n  ").append(topic.description()).append('\n');
    }
    if (text.isEmpty()) {
      throw new InputException(
          language.name()
              + " has no statement, built-in or method "
              + Wording.quote(name)
              + Wording.suggestion(name, glossary.names()));
    }
    return text.toString();
  }
}
