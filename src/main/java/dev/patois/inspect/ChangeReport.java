package dev.patois.inspect;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.patois.source.Span;
import dev.patois.versions.Change;
import java.io.IOException;
import java.util.List;

/** Lays out what one version of a language makes of a program written in another. */
public record ChangeReport(String from, String to) {
  private static final int LONGEST_LINE = 200;

  public String text(Change change) {
    Columns readings = new Columns();
    readings.add(from + ":", cell(change.before()));
    readings.add(to + ":", (change.isRejected() ? "syntax error: " : "") + cell(change.after()));
    if (change.spelling() != null) {
      readings.add("both:", OneLine.escaped(change.spelling()));
    }
    Span place = change.place();
    return place
        + ": "
        + to
        + (change.isRejected() ? " rejects this\n  " : " reads this differently\n  ")
        + cell(place.source().line(place.line()).strip())
        + "\n"
        + readings.text("    ")
        + (change.help() == null ? "" : "help: " + change.help() + ", and both will agree\n");
  }

  private static String cell(String text) {
    return OneLine.escaped(OneLine.cut(text, LONGEST_LINE));
  }

  /** Adds the key {@code changes} to the object that is being written. */
  public static void writeJson(List<Change> changes, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("changes");
    for (Change change : changes) {
      json.writeStartObject();
      json.writeStringField("file", change.place().source().name());
      json.writeNumberField("line", change.place().line());
      json.writeNumberField("column", change.place().column());
      json.writeStringField("source", change.place().text());
      json.writeBooleanField("rejected", change.isRejected());
      json.writeStringField("before", change.before());
      json.writeStringField("after", change.after());
      if (change.spelling() != null) {
        json.writeStringField("spelling", change.spelling());
      }
      if (change.help() != null) {
        json.writeStringField("help", change.help());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
