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
      throw new InputException(file + ": no such file");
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
   * @param encoding the user's choice. Without one a byte order mark decides, and then UTF-8.
   * @param fallback what to try when nothing names an encoding and the bytes are not UTF-8
   */
  public static Source decode(
      String name, byte[] bytes, @Nullable Charset encoding, @Nullable Charset fallback) {
    Charset named = encoding != null ? encoding : marked(bytes);
    Attempt attempt = Attempt.of(bytes, named != null ? named : StandardCharsets.UTF_8);
    if (!attempt.complete() && named == null && fallback != null) {
      attempt = Attempt.of(bytes, fallback);
    }
    return attempt.source(name, "name the file's encoding with --encoding");
  }

  /** The whole of a data file, such as JSON, in UTF-8 or with a byte order mark. */
  public static Source read(Path file) {
    int mostBytes = MOST_MEBIBYTES << 20;
    byte[] bytes = bytes(file, mostBytes + 1);
    if (bytes.length > mostBytes) {
      throw new InputException(file + ": the file is larger than " + MOST_MEBIBYTES + " MiB");
    }
    Charset named = marked(bytes);
    return Attempt.of(bytes, named != null ? named : StandardCharsets.UTF_8)
        .source(file.toString(), "save the file as UTF-8");
  }

  /** The encoding that a byte order mark names, if there is one. */
  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    // UTF-32 goes before UTF-16, because one of its marks begins with one of UTF-16's.
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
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
      throw new InputException(
          source.span(end, end) + ": the text is not valid " + charset.name() + "; " + advice);
    }
  }
}
