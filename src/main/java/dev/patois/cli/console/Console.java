package dev.patois.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.inspect.Palette;
import dev.patois.runtime.host.Environment;
import dev.patois.source.Decoding;
import dev.patois.source.TextInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The three standard streams of one command. Text on them is UTF-8 on every platform. */
public final class Console {
  /** The name of standard input in diagnostics. */
  public static final String STDIN = "<stdin>";

  private final InputStream in;
  private final Output out;
  private final PrintWriter err;
  private final BooleanSupplier terminal;

  /** Streams that are no terminal. */
  public Console(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, () -> false);
  }

  /** Finding out about a terminal takes time, so {@code terminal} is asked only on need. */
  public Console(InputStream in, OutputStream out, OutputStream err, BooleanSupplier terminal) {
    this.terminal = terminal;
    this.in = in;
    this.out = new Output(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8));
  }

  public InputStream in() {
    return in;
  }

  public Writer out() {
    return out;
  }

  /** Whether a person is at these streams: both input and output are a terminal. */
  public boolean isTerminal() {
    return terminal.getAsBoolean();
  }

  /** The colours that output may use. */
  public Palette palette() {
    return Palette.of(isTerminal(), System.getenv());
  }

  /** Whether this process's own standard input and output are both a terminal. */
  public static boolean processHasTerminal() {
    java.io.Console console = System.console();
    if (console == null) {
      return false;
    }
    try {
      // From JDK 22 there may be a console without a terminal, and this method tells them apart.
      return Boolean.TRUE.equals(java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }

  /** Shows buffered output every so often from now on, for whoever watches a slow program. */
  public void keepFlushing() {
    Thread flusher = new Thread(out::flushRegularly, "flusher");
    flusher.setDaemon(true);
    flusher.start();
  }

  /** Writes to standard error, after all that was printed before it. */
  public void report(String text) {
    out.flushQuietly();
    err.write(text);
    err.flush();
  }

  /** An environment in which a script prints to these streams, and has no input. */
  public Environment printing() {
    return Environment.EMPTY.withOutput(out).withDiagnostics(err);
  }

  /** An environment in which a script also reads standard input. */
  public Environment interactive() {
    return reading(null, "convert the input to UTF-8");
  }

  /** Likewise, where standard input is also the source, and so has the source's encoding. */
  public Environment interactive(@Nullable Charset encoding) {
    return reading(encoding, Decoding.NAME_THE_ENCODING);
  }

  private Environment reading(@Nullable Charset encoding, String advice) {
    return printing().withInput(new BufferedReader(new TextInput(STDIN, in, encoding, advice)));
  }

  /** Sends on what is still buffered for either stream. */
  public void flush() throws IOException {
    err.flush();
    out.flush();
  }
}
