package dev.patois.cli;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One thing that {@code patois} does. picocli fills in its fields, and then it runs. */
@Command(footerHeading = Subcommand.EXAMPLES, abbreviateSynopsis = true)
abstract class Subcommand {
  static final String EXAMPLES = "%nExamples:%n";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Changes how this subcommand's arguments are read. */
  void configure(CommandLine parser) {}

  /** Does the work and gives the exit status. {@link Errors} reports whatever is thrown. */
  abstract int run(Console console) throws IOException;
}
