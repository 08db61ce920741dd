package dev.patois.cli;

import java.io.IOException;
import picocli.CommandLine;

/** One thing that {@code patois} does. It declares its usage, picocli reads it, and it runs. */
abstract class Subcommand {
  final Usage usage = new Usage(this);

  Subcommand() {
    usage.command().usageMessage().abbreviateSynopsis(true);
    usage.help("Show this help.");
  }

  /** A parser of this subcommand's arguments. */
  final CommandLine parser() {
    CommandLine parser = new CommandLine(usage.command());
    configure(parser);
    return parser;
  }

  /** Changes how this subcommand's arguments are read. */
  void configure(CommandLine parser) {}

  /** Does the work and gives the exit status. {@link Errors} reports whatever is thrown. */
  abstract int run(Console console) throws IOException;
}
