package dev.patois.cli.options;

import dev.patois.cli.console.Console;
import dev.patois.engine.Language;
import dev.patois.jvm.TextFiles;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import java.io.IOException;
import java.nio.file.Path;

/** A source that was named on the command line, with the language that it is in. */
public record SourceFile(Language language, Source source) {
  /** Reads a file, or for {@code -}, standard input. */
  public static SourceFile read(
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
