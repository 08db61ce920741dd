package dev.patois.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream as it arrives, as strictly as {@link Decoding} decodes a file. All the text in
 * front of a bad byte is handed on, and only then is an {@link InputException} thrown.
 */
public final class TextInput extends Reader {
  private static final int BUFFER_SIZE = 8192;
  private static final int LONGEST_MARK = 4;

  private final String name;
  private final InputStream in;
  private final @Nullable Charset chosen;
  private final String advice;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer text = CharBuffer.allocate(BUFFER_SIZE).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean ended;
  private long line = 1;
  private long column = 1;
  private char previous;

  /** Nothing is read until text is asked for. The advice ends the message about a bad byte. */
  public TextInput(String name, InputStream in, @Nullable Charset chosen, String advice) {
    this.name = name;
    this.in = in;
    this.chosen = chosen;
    this.advice = advice;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!text.hasRemaining()) {
      if (!decodeMore()) {
        return -1;
      }
    }
    int count = Math.min(length, text.remaining());
    text.get(into, offset, count);
    for (int i = 0; i < count; i++) {
      advance(into[offset + i]);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Makes what progress it can, and answers false at the end of the stream. */
  private boolean decodeMore() throws IOException {
    if (decoder == null) {
      decoder = detect().newDecoder();
    }
    CoderResult result = decoder.decode(bytes, text.clear(), ended);
    if (text.flip().hasRemaining()) {
      if (line == 1 && column == 1 && text.charAt(0) == '\uFEFF') {
        text.get();
      }
      return true;
    }
    if (result.isError()) {
      throw Decoding.invalid(name + ":" + line + ":" + column, decoder.charset(), advice);
    }
    if (ended) {
      return false;
    }
    receive();
    return true;
  }

  /** Waits for more than the first bytes only if they may be the start of a byte order mark. */
  private Charset detect() throws IOException {
    do {
      receive();
    } while (!ended && bytes.limit() < LONGEST_MARK && mayStartMark(bytes.get(0) & 0xFF));
    Charset found = Encodings.of(Arrays.copyOf(bytes.array(), bytes.limit()), chosen);
    return Objects.requireNonNullElse(found, StandardCharsets.UTF_8);
  }

  private static boolean mayStartMark(int first) {
    return first == 0 || first == 0xEF || first >= 0xFE;
  }

  private void receive() throws IOException {
    bytes.compact().flip();
    int count = in.read(bytes.array(), bytes.limit(), BUFFER_SIZE - bytes.limit());
    ended = count < 0;
    bytes.limit(bytes.limit() + Math.max(0, count));
  }

  private void advance(char character) {
    if (character == '\r' || character == '\n') {
      line += character == '\n' && previous == '\r' ? 0 : 1;
      column = 1;
    } else if (!Character.isLowSurrogate(character)) {
      column++;
    }
    previous = character;
  }
}
