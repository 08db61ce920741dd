package dev.patois.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads files and decodes them strictly: a byte that does not fit is reported, never replaced. */
public final class TextFiles {
  /** The advice for text that is refused, where the user can name another encoding. */
  public static final String NAME_THE_ENCODING = "name the file's encoding with --encoding";

  private static final int MOST_MEBIBYTES = 64;

  private TextFiles() {}

  /** The start of a file, up to {@code mostBytes}. Ask for one more to notice a longer file. */
  public static byte[] bytes(Path file, int mostBytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(mostBytes);
    } catch (NoSuchFileException e) {
      // Java finds no relative path from a folder whose name it could not decode.
      boolean isLost = !file.isAbsolute() && System.getProperty("user.dir", "").contains("\uFFFD");
      String advice = "; this locale cannot spell the current folder, so try LC_ALL=C.UTF-8";
      throw new InputException(file + ": no such file" + (isLost ? advice : ""));
    } catch (AccessDeniedException e) {
      throw new InputException(file + ": cannot be read: permission denied");
    } catch (IOException e) {
      String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      throw new InputException(file + ": cannot be read" + (reason == null ? "" : ": " + reason));
    }
  }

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

  /** The whole of a data file, such as JSON, in UTF-8 or with a byte order mark. */
  public static Source read(Path file) {
    int mostBytes = MOST_MEBIBYTES << 20;
    byte[] bytes = bytes(file, mostBytes + 1);
    if (bytes.length > mostBytes) {
      throw new InputException(file + ": the file is larger than " + MOST_MEBIBYTES + " MiB");
    }
    return attempt(file.toString(), bytes, null, null, "save the file as UTF-8");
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
