package dev.patois.playground.shim;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BaseJsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Map;
import java.util.StringJoiner;

/** Keeps Jackson's mapper, which works by reflection, and its number tables out of the browser. */
public final class JacksonShims {
  private JacksonShims() {}

  @Mends(BaseJsonNode.class)
  public static String toString(BaseJsonNode node) {
    if (node instanceof ObjectNode object) {
      StringJoiner members = new StringJoiner(",", "{", "}");
      for (Map.Entry<String, JsonNode> member : object.properties()) {
        members.add(quoted(member.getKey()) + ":" + member.getValue());
      }
      return members.toString();
    }
    if (node instanceof ArrayNode array) {
      StringJoiner items = new StringJoiner(",", "[", "]");
      array.forEach(item -> items.add(item.toString()));
      return items.toString();
    }
    if (node instanceof POJONode pojo && pojo.getPojo() instanceof RawValue raw) {
      return raw.rawValue().toString();
    }
    return node.isTextual() ? quoted(node.asText()) : node.asText();
  }

  @Mends(NumberOutput.class)
  public static String toString(double value, boolean shortest) {
    return Double.toString(value);
  }

  @Mends(NumberOutput.class)
  public static String toString(float value, boolean shortest) {
    return Float.toString(value);
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
