package dev.patois.conformance.suite;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;

/** Writes maps, lists and plain values as JSON. */
public final class JsonText {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** Half of a pair of surrogates has no bytes in UTF-8, but JSON can spell it out. */
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private JsonText() {}

  /** One line, with no line break at its end. */
  public static String line(Object value) {
    return write(MAPPER.writer(), value);
  }

  /** Likewise in ASCII, which its reader gets right in any locale. */
  public static String asciiLine(Object value) {
    return write(MAPPER.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII), value);
  }

  /** A whole file with one key or item a line, so that a change makes a small diff. */
  public static String file(Object value) {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    var layout = new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines);
    return write(MAPPER.writer(layout), value) + "\n";
  }

  private static String write(ObjectWriter writer, Object value) {
    try {
      return LONE_SURROGATE
          .matcher(writer.writeValueAsString(value))
          .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
