package dev.patois.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes text strictly: a byte that does not fit is reported, never replaced. */
public final class Decoding {
  /** The advice for text that is refused, where the user can name another encoding. */
  public static final String NAME_THE_ENCODING = "name the file's encoding with --encoding";

  private Decoding() {}

  /**
   * The text of a script.
   *
   * @param encoding the user's choice, for bytes with no byte order mark. The default is UTF-8.
   * @param fallback what to try when nothing names an encoding and the bytes are not UTF-8
   */
  public static Source decode(
      String name, byte[] bytes, @Nullable Charset encoding, @Nullable Charset fallback) {
    return attempt(name, bytes, encoding, fallback, NAME_THE_ENCODING);
  }

  /** The text of a data file, such as JSON, in UTF-8 or with a byte order mark. */
  public static Source ofData(String name, byte[] bytes) {
    return attempt(name, bytes, null, null, "save the file as UTF-8");
  }

  private static Source attempt(
      String name,
      byte[] bytes,
      @Nullable Charset chosen,
      @Nullable Charset fallback,
      String advice) {
    Charset known = Encodings.of(bytes, chosen);
    if (known != null) {
      return Attempt.of(bytes, known).source(name, advice);
    }
    Attempt utf8 = Attempt.of(bytes, StandardCharsets.UTF_8);
    if (Encodings.isBinary(bytes, utf8.complete())) {
      throw new InputException(name + ": this is a binary file; if it is text, " + advice);
    }
    return (utf8.complete() || fallback == null ? utf8 : Attempt.of(bytes, fallback))
        .source(name, advice);
  }

  static InputException invalid(String place, Charset charset, String advice) {
    return new InputException(place + ": the text is not valid " + charset.name() + "; " + advice);
  }

  /** The text that one charset makes of some bytes, as far as the first that it refuses. */
  private record Attempt(Charset charset, String text, boolean complete) {
    static Attempt of(byte[] bytes, Charset charset) {
      CharsetDecoder decoder = charset.newDecoder();
      CharBuffer out =
          CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
      boolean complete =
          decoder.decode(ByteBuffer.wrap(bytes), out, true).isUnderflow()
              && decoder.flush(out).isUnderflow();
      return new Attempt(charset, out.flip().toString(), complete);
    }

    Source source(String name, String advice) {
      Source source = Source.of(name, text);
      if (complete) {
        return source;
      }
      int end = source.text().length();
      throw invalid(source.span(end, end).toString(), charset, advice);
    }
  }
}
