package dev.patois.cli.options;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.Errors;
import dev.patois.engine.Language;
import dev.patois.engine.OtherVersions;
import dev.patois.jvm.TextFiles;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Source;
import dev.patois.source.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
    if (isInput(file) && dialect.isGiven()) {
      // A wrong name is reported before anyone has typed a program in vain.
      dialect.language();
    }
    byte[] bytes = bytes(file, limits, console);
    Language language = dialect.languageOf(nameOf(file), bytes, encoding, warn);
    return new SourceFile(language, encoding.decode(nameOf(file), bytes, language, limits));
  }

  /** Likewise, in a language that is settled. */
  static SourceFile read(
      Path file, Language language, EncodingOptions encoding, Limits limits, Console console)
      throws IOException {
    byte[] bytes = bytes(file, limits, console);
    return new SourceFile(language, encoding.decode(nameOf(file), bytes, language, limits));
  }

  /** A program's errors, and then a line if it may be meant for another version of its language. */
  public String render(List<Diagnostic> errors, Limits limits) {
    String hint = errors.isEmpty() ? null : OtherVersions.hint(language, source, limits);
    return Errors.render(errors) + (hint == null ? "" : "note: " + hint + "\n");
  }

  private static byte[] bytes(Path file, Limits limits, Console console) throws IOException {
    int most = limits.mostSourceBytes();
    return isInput(file) ? console.in().readNBytes(most) : TextFiles.bytes(file, most);
  }

  private static String nameOf(Path file) {
    return isInput(file) ? Console.STDIN : file.toString();
  }

  private static boolean isInput(Path file) {
    return file.toString().equals("-");
  }
}
