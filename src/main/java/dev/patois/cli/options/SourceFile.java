package dev.patois.cli.options;

import dev.patois.cli.console.Console;
import dev.patois.engine.Language;
import dev.patois.jvm.TextFiles;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import dev.patois.source.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A source that was named on the command line, with the language that it is in. */
public record SourceFile(Language language, Source source) {
  /** Reads a file, or for {@code -}, standard input. */
  public static SourceFile read(
      Path file, DialectOptions dialect, EncodingOptions encoding, Limits limits, Console console)
      throws IOException {
    return read(
        file, dialect, encoding, limits, console, warning -> console.report(warning.render()));
  }

  /** Likewise, for a caller that reports the warning about an unknown dialect in its own way. */
  public static SourceFile read(
      Path file,
      DialectOptions dialect,
      EncodingOptions encoding,
      Limits limits,
      Console console,
      Consumer<Warning> warn)
      throws IOException {
    int mostBytes = limits.mostSourceBytes();
    boolean isInput = file.toString().equals("-");
    String name = isInput ? Console.STDIN : file.toString();
    if (isInput && dialect.isGiven()) {
      // A wrong name is reported before anyone has typed a program in vain.
      dialect.language();
    }
    byte[] bytes = isInput ? console.in().readNBytes(mostBytes) : TextFiles.bytes(file, mostBytes);
    Language language = dialect.languageOf(name, bytes, encoding, warn);
    return new SourceFile(language, encoding.decode(name, bytes, language, limits));
  }
}
