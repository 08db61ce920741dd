package dev.patois.conformance.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.patois.conformance.Status;
import dev.patois.conformance.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The report for programs: the counts, then every case with its outcome, in suite order. */
public final class JsonReport {
  private JsonReport() {}

  public static void write(List<Verdict> results, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      json.writeStartObject();
      for (Status status : Status.values()) {
        json.writeNumberField(status.label(), status.countIn(results));
      }
      json.writeArrayFieldStart("cases");
      for (Verdict result : results) {
        json.writeStartObject();
        json.writeStringField("suite", result.suite());
        json.writeStringField("name", result.testCase().name());
        json.writeStringField("status", result.status().label());
        json.writeFieldName("actual");
        result.actual().writeTo(json);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
