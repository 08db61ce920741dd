package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.options.Usage;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;

/** One thing that {@code patois} does. It declares its usage, picocli reads it, and it runs. */
public abstract class Subcommand {
  final Usage usage = new Usage(this);

  Subcommand() {
    usage.help("Show this help.");
  }

  /**
   * Reads plain arguments without picocli. If it is needed after all, {@code inFull} reads them
   * again.
   */
  public final boolean readPlain(List<String> words, Runnable inFull) {
    return usage.readPlain(words, inFull);
  }

  /** A parser of this subcommand's arguments. */
  public final CommandLine parser() {
    usage.command().usageMessage().abbreviateSynopsis(true);
    CommandLine parser = new CommandLine(usage.command());
    configure(parser);
    return parser;
  }

  /** Changes how this subcommand's arguments are read. */
  public void configure(CommandLine parser) {}

  /** Does the work and gives the exit status. {@link Errors} reports whatever is thrown. */
  public abstract int run(Console console) throws IOException;
}
