package dev.patois.language.rockstar;

import dev.patois.language.Phrases;
import java.util.List;

/** How Rockstar spells what tools write. */
class RockstarPhrases implements Phrases {
  @Override
  public String string(String text) {
    return "\"" + text.replace("\"", "\"\"") + "\"";
  }

  @Override
  public String print(String expression) {
    return "Say " + expression;
  }

  @Override
  public String call(String object, String method, List<String> arguments) {
    return method
        + " taking "
        + object
        + (arguments.isEmpty() ? "" : ", ")
        + String.join(", ", arguments);
  }

  @Override
  public String program(List<String> statements) {
    return statements.isEmpty() ? "" : String.join("\n", statements) + "\n";
  }
}
