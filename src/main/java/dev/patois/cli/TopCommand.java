package dev.patois.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;

/** What {@code patois} itself answers to: {@code --help} and {@code --version}. */
@Command(
    name = "patois",
    description = "Evaluates Rockstar, Betty, Piklib and Blizzard, with pluggable semantics.",
    mixinStandardHelpOptions = true,
    versionProvider = TopCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footerHeading = Subcommand.EXAMPLES,
    footer = {
      "  patois eval -d piklib '[\"Value\"+2.5]'",
      "  patois run song.rock",
      "  patois conformance --dialect betty",
      "  patois eval --help",
      "",
      "Exit status: 0 for success, 1 when a script or a case fails,",
      "2 for wrong usage or an unreadable file."
    })
final class TopCommand {
  /** The version is in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = TopCommand.class.getPackage().getImplementationVersion();
      return new String[] {"patois " + (version == null ? "(not packaged)" : version)};
    }
  }
}
