package dev.patois.language.piklib;

import dev.patois.language.Phrases;
import dev.patois.language.Samples;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How Piklib spells what tools write. */
final class PiklibPhrases implements Phrases {
  @Override
  public String literal(@Nullable Object value) {
    String literal = Phrases.super.literal(value);
    return value instanceof Boolean ? literal.toUpperCase(Locale.ROOT) : literal;
  }

  @Override
  public String assign(String name, @Nullable Object value) {
    boolean isFraction = value instanceof BigDecimal || value instanceof Double;
    String number = isFraction ? "DOUBLE" : "INT";
    String type = value instanceof String ? "STRING" : value instanceof Boolean ? "BOOL" : number;
    return "@" + type + "(" + string(name) + "," + literal(value) + ")";
  }

  @Override
  public Samples samples() {
    return new PiklibSamples();
  }

  @Override
  public String print(String expression) {
    return "OUTPUT^PRINT([" + expression + "])";
  }

  @Override
  public String call(String object, String method, List<String> arguments) {
    return object + "^" + method + "(" + String.join(",", arguments) + ")";
  }
}
