package dev.patois.playground.shim;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.util.List;

/** The code page of Piklib's files. */
public final class CodePageShim extends Charset {
  private static final String NAME = "windows-1250";
  private static final char UNDEFINED = '\uFFFD';

  private CodePageShim() {
    super(NAME, new String[0]);
  }

  @Mends(Charset.class)
  public static Charset forName(String name) {
    for (Charset charset :
        List.of(new CodePageShim(), StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1)) {
      if (charset.name().equalsIgnoreCase(name)) {
        return charset;
      }
    }
    throw new UnsupportedCharsetException(name);
  }

  /** TeaVM gives a half for UTF-8, so a buffer of that size would be too small. */
  @Mends(CharsetDecoder.class)
  public static float maxCharsPerByte(CharsetDecoder decoder) {
    return 1;
  }

  @Baked
  private static String characters() {
    byte[] bytes = new byte[256];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) i;
    }
    return new String(bytes, Charset.forName(NAME));
  }

  @Override
  public boolean contains(Charset other) {
    return other instanceof CodePageShim;
  }

  @Override
  public CharsetDecoder newDecoder() {
    return new CharsetDecoder(this, 1, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (in.hasRemaining() && out.hasRemaining()) {
          char character = characters().charAt(in.get(in.position()) & 0xFF);
          if (character == UNDEFINED) {
            return CoderResult.unmappableForLength(1);
          }
          in.get();
          out.put(character);
        }
        return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
      }
    };
  }

  @Override
  public CharsetEncoder newEncoder() {
    return new CharsetEncoder(this, 1, 1) {
      @Override
      protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
        while (in.hasRemaining() && out.hasRemaining()) {
          char character = in.get(in.position());
          int code = character == UNDEFINED ? -1 : characters().indexOf(character);
          if (code < 0) {
            return CoderResult.unmappableForLength(1);
          }
          in.get();
          out.put((byte) code);
        }
        return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
      }
    };
  }
}
