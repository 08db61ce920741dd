package dev.patois.repl;

import dev.patois.source.Fault;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;

/** Entries that a person types, with JLine's editing and history. */
public final class TerminalEntries implements Entries, Closeable {
  private static final long POLL_MILLISECONDS = 100;

  private final Terminal terminal;
  private final LineReader editor;
  private final Writer out;
  private final TabKey tab = new TabKey();
  private Predicate<String> isUnfinished = text -> false;

  /**
   * Takes over the process's terminal. Ctrl-C interrupts the calling thread from now on.
   *
   * @param out where scripts print, which is flushed before one waits for input
   */
  public TerminalEntries(Writer out) throws IOException {
    this(
        out,
        TerminalBuilder.builder().encoding(StandardCharsets.UTF_8).dumb(true).build(),
        HistoryFile.locate(System.getenv()));
  }

  TerminalEntries(Writer out, Terminal terminal, @Nullable Path history) {
    this.out = out;
    this.terminal = terminal;
    Thread running = Thread.currentThread();
    terminal.handle(Terminal.Signal.INT, signal -> running.interrupt());
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(this::parse)
            .history(new HistoryFile())
            // Otherwise "!" and a backslash would mean something to the editor.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .completer((reader, line, candidates) -> tab.addCandidates(candidates))
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .option(LineReader.Option.AUTO_FRESH_LINE, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P.> ");
    editor =
        (history == null ? builder : builder.variable(LineReader.HISTORY_FILE, history)).build();
    tab.bindIn(editor);
  }

  @Override
  public void completeWith(Completer completer) {
    tab.use(completer);
  }

  @Override
  public @Nullable String next(String dialect, Predicate<String> needsMore) {
    isUnfinished = needsMore;
    try {
      return editor.readLine(dialect.replace("%", "%%") + "> ");
    } catch (UserInterruptException dropped) {
      return "";
    } catch (EndOfFileException end) {
      return null;
    }
  }

  /** JLine asks this at each Enter. Keeping an entry in one buffer lets history recall it whole. */
  private ParsedLine parse(String text, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && isUnfinished.test(text)) {
      throw new EOFError(-1, -1, "the entry is unfinished");
    }
    return tab.wordAt(text, cursor);
  }

  @Override
  public BufferedReader scriptInput() {
    return new BufferedReader(new TypedInput());
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  /** What is typed to a script. The terminal echoes it, after any question that was printed. */
  private final class TypedInput extends Reader {
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      out.flush();
      int typed = awaitCharacter();
      if (typed < 0) {
        return -1;
      }
      buffer[offset] = (char) typed;
      return 1;
    }

    /** A read with no time limit would not notice Ctrl-C. */
    private int awaitCharacter() throws IOException {
      try {
        while (!Thread.currentThread().isInterrupted()) {
          int typed = terminal.reader().read(POLL_MILLISECONDS);
          if (typed != NonBlockingReader.READ_EXPIRED) {
            return typed;
          }
        }
      } catch (InterruptedIOException stopped) {
        Thread.currentThread().interrupt();
      }
      throw Fault.limit("the script was interrupted");
    }

    @Override
    public void close() {
      // The terminal outlives any one script.
    }
  }
}
