package dev.patois.cli.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.patois.engine.Language;
import dev.patois.engine.Syntax;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.BoundedLines;
import dev.patois.source.Diagnostic;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Standard input as one source a line. A line is handed on as soon as it arrives. */
public final class InputLines {
  private final Language language;
  private final Limits limits;
  private final @Nullable Charset encoding;
  private final boolean decodedAtOnce;
  private final BufferedReader lines;
  private int linesBefore = -1;

  public InputLines(InputStream in, Language language, @Nullable Charset encoding, Limits limits)
      throws IOException {
    this.limits = limits;
    this.language = language;
    this.encoding = encoding;
    InputStream bytes = new BufferedInputStream(in);
    decodedAtOnce = isWide(bytes, encoding);
    // Latin-1 keeps every byte as it is, for the language to decode once the line is whole.
    lines =
        new BufferedReader(
            decodedAtOnce
                ? new StringReader(decode(readAll(bytes)).text())
                : new InputStreamReader(bytes, ISO_8859_1));
  }

  /** The next line that is not blank, or null at the end. */
  public @Nullable Source next() throws IOException {
    for (String line = readLine(); line != null; line = readLine()) {
      linesBefore++;
      Source source = decodedAtOnce ? Source.of(Console.STDIN, line) : decodeLine(line);
      if (!source.text().isBlank()) {
        return source;
      }
    }
    return null;
  }

  private @Nullable String readLine() throws IOException {
    return BoundedLines.read(lines, this::checkSize);
  }

  private byte[] readAll(InputStream bytes) throws IOException {
    byte[] all = bytes.readNBytes(limits.mostSourceBytes());
    checkSize(all.length);
    return all;
  }

  /** Input this long may never end, so it ends the command. */
  private void checkSize(int bytes) {
    if (bytes >= limits.mostSourceBytes()) {
      throw Syntax.tooLong(Source.of(Console.STDIN, ""), limits);
    }
  }

  /** An error in the latest line, with that line's number in the whole input. */
  public Diagnostic placed(Diagnostic error) {
    return new Diagnostic(
        error.kind(),
        placed(error.span()),
        error.message(),
        error.calls().stream()
            .map(call -> new Diagnostic.CallSite(call.function(), placed(call.span())))
            .toList(),
        error.help());
  }

  private Span placed(Span span) {
    Source whole = Source.of(span.source().name(), inPlace(span.source().text()));
    return new Span(whole, span.start() + linesBefore, span.end() + linesBefore);
  }

  private Source decodeLine(String line) {
    try {
      return decode(line.getBytes(ISO_8859_1));
    } catch (InputException onLineOne) {
      // This fails too, but with the right line number.
      return decode(inPlace(line).getBytes(ISO_8859_1));
    }
  }

  private String inPlace(String line) {
    return "\n".repeat(linesBefore) + line;
  }

  private Source decode(byte[] bytes) {
    return language.decode(Console.STDIN, bytes, encoding);
  }

  /** In an encoding such as UTF-16, lines cannot be told apart before they are decoded. */
  private static boolean isWide(InputStream bytes, @Nullable Charset encoding) throws IOException {
    if (encoding != null && !new String(new byte[] {'\n'}, encoding).equals("\n")) {
      return true;
    }
    bytes.mark(2);
    int first = bytes.read();
    int second = bytes.available() > 0 ? bytes.read() : -1;
    bytes.reset();
    // UTF-8's mark is only on the first line, but must outrank the named encoding on all of them.
    return first >= 0xFE || first == 0 || second == 0 || (first == 0xEF && encoding != null);
  }
}
