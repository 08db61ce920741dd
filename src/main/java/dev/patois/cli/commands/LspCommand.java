package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.options.PluginOptions;
import dev.patois.lsp.PatoisServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** {@code patois lsp}. */
public final class LspCommand extends Subcommand {
  private final PluginOptions plugins = new PluginOptions(usage);

  public LspCommand() {
    usage
        .description("Serve an editor over standard input and output, as a language server.")
        .examples("  patois lsp", "  patois lsp --plugin prefix.jar");
    usage.flag("--stdio", "Changes nothing; some editors always pass it.");
  }

  @Override
  public int run(Console console) {
    return PatoisServer.serve(console.in(), new Messages(console.out()), plugins.catalog());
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
