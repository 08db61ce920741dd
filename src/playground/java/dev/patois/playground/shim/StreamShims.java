package dev.patois.playground.shim;

import java.io.ByteArrayOutputStream;

/** Input and output. */
public final class StreamShims {
  private StreamShims() {}

  @Mends(ByteArrayOutputStream.class)
  public static void writeBytes(ByteArrayOutputStream out, byte[] bytes) {
    out.write(bytes, 0, bytes.length);
  }
}
