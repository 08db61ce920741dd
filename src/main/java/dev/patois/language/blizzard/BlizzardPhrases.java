package dev.patois.language.blizzard;

import dev.patois.language.Phrases;
import dev.patois.language.Samples;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How Blizzard spells what tools write. */
final class BlizzardPhrases implements Phrases {
  @Override
  public String assign(String name, @Nullable Object value) {
    boolean isFraction = value instanceof BigDecimal || value instanceof Double;
    String type = value instanceof String ? "str" : isFraction ? "dec" : "int";
    return type + " " + name + " = " + literal(value);
  }

  @Override
  public Samples samples() {
    return new BlizzardSamples();
  }

  @Override
  public String print(String expression) {
    return "WRITELN(" + expression + ")";
  }
}
