package dev.patois.inspect;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.source.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Prints a shared tree as one line of JSON. It keeps its own stack, so any depth will do. */
public final class SyntaxJson {
  /** An object or an array that has been started, and what is still to go in it. */
  private record Open(Iterator<?> rest, JsonToken end) {}

  private final JsonGenerator json;
  private final Places places = new Places();
  private final Deque<Open> open = new ArrayDeque<>();

  private SyntaxJson(JsonGenerator json) {
    this.json = json;
  }

  public static void write(Node root, Writer out) throws IOException {
    var anyDepth = StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build();
    JsonFactory factory = JsonFactory.builder().streamWriteConstraints(anyDepth).build();
    new SyntaxJson(factory.createGenerator(out)).tree(root);
    out.write('\n');
  }

  private void tree(Node root) throws IOException {
    start(root);
    while (!open.isEmpty()) {
      Iterator<?> rest = open.element().rest();
      if (rest.hasNext()) {
        start(rest.next());
      } else if (open.pop().end() == JsonToken.END_OBJECT) {
        json.writeEndObject();
      } else {
        json.writeEndArray();
      }
    }
    json.flush();
  }

  private void start(Object part) throws IOException {
    Object value = part;
    if (part instanceof Map.Entry<?, ?> field) {
      json.writeFieldName(field.getKey().toString());
      value = field.getValue();
    }
    if (value instanceof Node node) {
      json.writeStartObject();
      json.writeStringField("node", node.getClass().getSimpleName());
      span(node.span());
      open.push(new Open(Trees.fields(node).entrySet().iterator(), JsonToken.END_OBJECT));
    } else if (value instanceof List<?> several) {
      json.writeStartArray();
      open.push(new Open(several.iterator(), JsonToken.END_ARRAY));
    } else {
      json.writeObject(value);
    }
  }

  private void span(Span span) throws IOException {
    Places.Place start = places.start(span);
    Places.Place end = places.end(span);
    json.writeObjectFieldStart("span");
    json.writeNumberField("line", start.line());
    json.writeNumberField("column", start.column());
    json.writeNumberField("endLine", end.line());
    json.writeNumberField("endColumn", end.column());
    json.writeEndObject();
  }
}
