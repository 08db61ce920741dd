package dev.patois.outcome;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.patois.engine.Answer;
import dev.patois.source.Diagnostic;
import dev.patois.source.Kind;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run gave, or what a case expects it to give. A part that does not apply is null.
 *
 * @param message what went wrong; with no {@code error}, the implementation itself broke down
 * @param help the cure for the error, if one is known
 */
public record Outcome(
    @Nullable String type,
    @Nullable String text,
    @Nullable String stdout,
    @Nullable Kind error,
    @Nullable Integer line,
    @Nullable Integer column,
    @Nullable String message,
    @Nullable String help) {

  public Outcome(
      @Nullable String type,
      @Nullable String text,
      @Nullable String stdout,
      @Nullable Kind error,
      @Nullable Integer line,
      @Nullable Integer column,
      @Nullable String message) {
    this(type, text, stdout, error, line, column, message, null);
  }

  /** A clean run with no result. */
  public static final Outcome NOTHING = result(null, null);

  public static Outcome result(@Nullable String type, @Nullable String text) {
    return new Outcome(type, text, null, null, null, null, null);
  }

  /** What {@code eval} shows of an answer. */
  public static Outcome shown(Answer answer) {
    return answer.exists() && answer.isShown() ? result(answer.type(), answer.text()) : NOTHING;
  }

  public static Outcome failure(Diagnostic error) {
    int line = error.span().line();
    return new Outcome(
        null, null, null, error.kind(), line, error.span().column(), error.message(), error.help());
  }

  /** A run that was stopped from outside, at no particular place. */
  public static Outcome stopped(String reason) {
    return new Outcome(null, null, null, Kind.LIMIT, null, null, reason);
  }

  /** A fault of the implementation and not of the script. It meets no expectation. */
  public static Outcome breakdown(String message) {
    return new Outcome(null, null, null, null, null, null, message);
  }

  public Outcome withStdout(String printed) {
    return new Outcome(type, text, printed, error, line, column, message, help);
  }

  public Outcome withMessage(String remark) {
    return new Outcome(type, text, stdout, error, line, column, remark, help);
  }

  /** Whether every part of the expectation holds, with no error unless one is expected. */
  public boolean meets(Outcome expected) {
    return meets(expected, List.of());
  }

  /** Likewise, but for the parts under some keys. */
  public boolean meets(Outcome expected, List<String> unchecked) {
    Map<String, Object> wanted = expected.parts();
    wanted.keySet().removeAll(unchecked);
    return !brokeDown()
        && error == expected.error
        && parts().entrySet().containsAll(wanted.entrySet());
  }

  public boolean brokeDown() {
    return error == null && message != null;
  }

  /** The parts that apply, under their keys in a suite. Each is a string or an integer. */
  public Map<String, Object> parts() {
    Map<String, Object> parts = new LinkedHashMap<>();
    add(parts, "type", type);
    add(parts, "text", text);
    add(parts, "stdout", stdout);
    add(parts, "error", error == null ? null : error.label());
    add(parts, "line", line);
    add(parts, "column", column);
    add(parts, "message", message);
    add(parts, "help", help);
    return parts;
  }

  private static void add(Map<String, Object> parts, String key, @Nullable Object value) {
    if (value != null) {
      parts.put(key, value);
    }
  }

  /** This outcome as one line of JSON. It is streamed, as a mapper would slow every start. */
  public String toJson() {
    StringWriter out = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.writeStartObject();
      for (Map.Entry<String, Object> part : parts().entrySet()) {
        json.writeObjectField(part.getKey(), part.getValue());
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}
