package dev.patois.language.piklib.world;

import dev.patois.language.piklib.support.Numbers;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Context;
import dev.patois.source.Span;
import dev.patois.syntax.Spans;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One object as its file describes it.
 *
 * @param properties by key, in capitals. Code and operands are thunks, and the rest is text
 * @param places where the value of each property stands
 */
public record Declaration(
    String name, Span span, Map<String, Value> properties, Map<String, Span> places) {
  public String type() {
    return word("TYPE", "");
  }

  public String text(String key, String ifAbsent) {
    Value value = properties.get(key);
    return value == null ? ifAbsent : value.toString();
  }

  /** A property's text without one pair of enclosing quotes, or null if there is none. */
  public @Nullable String unquoted(String key) {
    return properties.containsKey(key) ? Words.unquoted(text(key, "")) : null;
  }

  public String word(String key, String ifAbsent) {
    return Spans.name(text(key, ifAbsent)).toUpperCase(Locale.ROOT);
  }

  public int integer(String key, int ifAbsent, Context context) {
    String text = unquoted(key);
    return text == null || text.isEmpty()
        ? ifAbsent
        : Numbers.integer(StringValue.of(text), context);
  }

  public boolean isTrue(String key, boolean ifAbsent) {
    String text = unquoted(key);
    return text == null || text.isEmpty() ? ifAbsent : text.equalsIgnoreCase("TRUE");
  }

  public @Nullable Thunk code(String key) {
    return properties.get(key) instanceof Thunk code ? code : null;
  }

  public Span place(String key) {
    return places.getOrDefault(key, span);
  }
}
