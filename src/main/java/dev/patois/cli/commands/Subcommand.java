package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.options.Usage;
import java.io.IOException;
import picocli.CommandLine;

/** One thing that {@code patois} does. It declares its usage, picocli reads it, and it runs. */
public abstract class Subcommand {
  final Usage usage = new Usage(this);

  Subcommand() {
    usage.command().usageMessage().abbreviateSynopsis(true);
    usage.help("Show this help.");
  }

  /** A parser of this subcommand's arguments. */
  public final CommandLine parser() {
    CommandLine parser = new CommandLine(usage.command());
    configure(parser);
    return parser;
  }

  /** Changes how this subcommand's arguments are read. */
  public void configure(CommandLine parser) {}

  /** Does the work and gives the exit status. {@link Errors} reports whatever is thrown. */
  public abstract int run(Console console) throws IOException;
}
