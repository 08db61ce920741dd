package dev.patois.repl;

import dev.patois.source.Fault;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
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
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Entries that a person types, with JLine's editing and history. */
public final class TerminalEntries implements Entries, Closeable {
  private final Terminal terminal;
  private final LineReader editor;
  private final Writer out;
  private Predicate<String> isUnfinished = text -> false;

  /**
   * Takes over the process's terminal. Ctrl-C interrupts the calling thread from now on.
   *
   * @param out where scripts print, which is flushed before one waits for input
   */
  public TerminalEntries(Writer out) throws IOException {
    this.out = out;
    terminal = TerminalBuilder.builder().encoding(StandardCharsets.UTF_8).dumb(true).build();
    Thread running = Thread.currentThread();
    terminal.handle(Terminal.Signal.INT, signal -> running.interrupt());
    LineReaderBuilder builder =
        plainEditor()
            .parser(this::parse)
            .history(new HistoryFile())
            .option(LineReader.Option.AUTO_FRESH_LINE, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P.> ");
    Path history = HistoryFile.locate(System.getenv());
    editor =
        (history == null ? builder : builder.variable(LineReader.HISTORY_FILE, history)).build();
  }

  /** An editor that leaves the text alone: "!" and "\" mean nothing to it. */
  private LineReaderBuilder plainEditor() {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .variable(LineReader.DISABLE_COMPLETION, true);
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
    return new DefaultParser().parse(text, cursor, ParseContext.COMPLETE);
  }

  @Override
  public BufferedReader scriptInput() {
    return new BufferedReader(new TypedInput());
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  /** The lines that are typed to a script. They stay out of the history. */
  private final class TypedInput extends Reader {
    private final LineReader answers =
        plainEditor().option(LineReader.Option.AUTO_FRESH_LINE, true).build();
    private final StringBuilder unread = new StringBuilder();

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      try {
        if (unread.isEmpty()) {
          out.flush();
          unread.append(answers.readLine()).append('\n');
        }
      } catch (UserInterruptException stopped) {
        throw Fault.limit("the script was interrupted");
      } catch (EndOfFileException end) {
        return -1;
      }
      int count = Math.min(length, unread.length());
      unread.getChars(0, count, buffer, offset);
      unread.delete(0, count);
      return count;
    }

    @Override
    public void close() {
      // The terminal outlives any one script.
    }
  }
}
