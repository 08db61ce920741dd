package dev.patois.syntax;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.source.Decoding;
import dev.patois.source.Source;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Turns one grammar's parse trees into the shared tree. Outside jars add these by ServiceLoader.
 */
public interface FrontEnd {
  /** The name that a descriptor gives under {@code grammar}. */
  String name();

  /** Reads a whole source. After reporting errors to the parse, it answers what it could read. */
  Program program(Parse parse);

  /** Reads one expression, likewise. */
  Node formula(Parse parse);

  /** Reads statements typed at a prompt, which need not be a whole program. */
  default Program input(Parse parse) {
    return program(parse);
  }

  /** Reads code that the language's library has made at run time. */
  default Node fragment(Parse parse) {
    return program(parse).body();
  }

  /** Turns the bytes of a file into text. */
  default Source decode(String name, byte[] bytes, @Nullable Charset encoding) {
    return Decoding.decode(name, bytes, encoding, null);
  }
}
