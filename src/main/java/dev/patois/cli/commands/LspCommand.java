package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.lsp.PatoisServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** {@code patois lsp}. */
public final class LspCommand extends Subcommand {

  public LspCommand() {
    usage
        .description("Serve an editor over standard input and output, as a language server.")
        .examples("  patois lsp");
    usage.flag("--stdio", "Changes nothing; some editors always pass it.");
  }

  @Override
  public int run(Console console) {
    // lsp4j logs a malformed message with a stack trace, where a line will do.
    System.setProperty("java.util.logging.SimpleFormatter.format", "patois lsp: %5$s%n");
    return PatoisServer.serve(console.in(), new Messages(console.out()));
  }

  /** Passes each message on when it is flushed, which is when it is whole UTF-8 text. */
  private static final class Messages extends ByteArrayOutputStream {
    private final Writer out;

    Messages(Writer out) {
      this.out = out;
    }

    @Override
    public void flush() throws IOException {
      String message = toString(StandardCharsets.UTF_8);
      reset();
      out.write(message);
      out.flush();
    }
  }
}
