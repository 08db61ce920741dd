package dev.patois.language.betty;

import dev.patois.language.Phrases;
import dev.patois.language.Samples;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How Betty spells what tools write. */
final class BettyPhrases implements Phrases {
  @Override
  public String string(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  @Override
  public String literal(@Nullable Object value) {
    return value instanceof List<?> items
        ? items.stream().map(this::literal).collect(Collectors.joining(", ", "[", "]"))
        : Phrases.super.literal(value);
  }

  @Override
  public String script(String statements) {
    return "func main() {\n" + statements + "}\n";
  }

  @Override
  public Samples samples() {
    return new BettySamples();
  }

  @Override
  public String print(String expression) {
    return "println(" + expression + ")";
  }
}
