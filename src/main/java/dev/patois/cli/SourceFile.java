package dev.patois.cli;

import dev.patois.engine.Language;
import dev.patois.runtime.Limits;
import dev.patois.source.Source;
import dev.patois.source.TextFiles;
import java.io.IOException;
import java.nio.file.Path;

/** A source that was named on the command line, with the language that it is in. */
record SourceFile(Language language, Source source) {
  /** Reads a file, or for {@code -}, standard input. */
  static SourceFile read(
      Path file, DialectOptions dialect, EncodingOptions encoding, Limits limits, Console console)
      throws IOException {
    int mostBytes = limits.mostSourceBytes();
    if (file.toString().equals("-")) {
      Language language = dialect.language();
      return new SourceFile(
          language,
          encoding.decode(Console.STDIN, console.in().readNBytes(mostBytes), language, limits));
    }
    byte[] bytes = TextFiles.bytes(file, mostBytes);
    Language language = dialect.languageOf(file.toString());
    return new SourceFile(language, encoding.decode(file.toString(), bytes, language, limits));
  }
}
