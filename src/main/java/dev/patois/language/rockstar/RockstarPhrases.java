package dev.patois.language.rockstar;

import dev.patois.language.Phrases;
import dev.patois.language.Samples;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How Rockstar spells what tools write. */
class RockstarPhrases implements Phrases {
  @Override
  public String string(String text) {
    return "\"" + text.replace("\"", "\"\"") + "\"";
  }

  @Override
  public String literal(@Nullable Object value) {
    return value == null ? "null" : Phrases.super.literal(value);
  }

  @Override
  public String assign(String name, @Nullable Object value) {
    if (value instanceof List<?> items) {
      String values = items.stream().map(this::literal).collect(Collectors.joining(", "));
      return "Rock " + name + (items.isEmpty() ? "" : " with " + values);
    }
    return "Put " + literal(value) + " into " + name;
  }

  @Override
  public Samples samples() {
    return new RockstarSamples();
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
