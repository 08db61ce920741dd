package dev.patois.inspect;

import dev.patois.semantics.Context;
import dev.patois.source.Fault;
import dev.patois.value.CharValue;
import dev.patois.value.Key;
import dev.patois.value.ListValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.Map;

/**
 * A value as it was at one step. It is text, because a later step may change the value in place.
 */
public record Snapshot(String type, String text) {
  static Snapshot of(Value value, Context context) {
    StringBuilder text = new StringBuilder();
    write(value, context, text);
    return new Snapshot(context.typeName(value), OneLine.cut(text));
  }

  private static void write(Value value, Context context, StringBuilder out) {
    if (value instanceof StringValue string) {
      out.append(quoted(string, "\""));
    } else if (value instanceof CharValue character) {
      out.append(quoted(String.valueOf(character.value()), "'"));
    } else if (value instanceof ListValue list) {
      writeList(list, context, out);
    } else {
      out.append(displayed(value, context));
    }
  }

  /** Stops once the line is full, so a list may be huge, deep or hold itself. */
  private static void writeList(ListValue list, Context context, StringBuilder out) {
    out.append('[');
    String separator = "";
    for (int i = 0; i < list.size() && out.length() <= OneLine.LONGEST; i++) {
      write(list.get(i), context, out.append(separator));
      separator = ", ";
    }
    for (Map.Entry<Key, Value> entry : list.entries().entrySet()) {
      if (out.length() > OneLine.LONGEST) {
        break;
      }
      write(entry.getKey().value(), context, out.append(separator));
      write(entry.getValue(), context, out.append(": "));
      separator = ", ";
    }
    out.append(']');
  }

  private static String quoted(CharSequence text, String mark) {
    return mark + OneLine.cut(text).replace("\\", "\\\\").replace(mark, "\\" + mark) + mark;
  }

  /** Looking at a value must not fail the script, even where its dialect refuses to show it. */
  private static String displayed(Value value, Context context) {
    try {
      return context.display(value);
    } catch (Fault refused) {
      return value.toString();
    }
  }

  /** Such as {@code int 2}, or just {@code null} where the text adds nothing. */
  @Override
  public String toString() {
    return text.isEmpty() || text.equalsIgnoreCase(type) ? type : type + " " + text;
  }
}
