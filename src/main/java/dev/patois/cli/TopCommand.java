package dev.patois.cli;

import dev.patois.cli.options.Usage;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What {@code patois} itself answers to: {@code --help} and {@code --version}. */
final class TopCommand {
  private TopCommand() {}

  static CommandSpec create() {
    Usage usage =
        new Usage(new TopCommand())
            .description(
                "Evaluates Rockstar, Betty, Piklib and Blizzard, with pluggable semantics.")
            .examples(
                "  patois eval -d piklib '[\"Value\"+2.5]'",
                "  patois song.rock",
                "  patois run --timeout 5 song.rock",
                "  patois conformance --dialect betty",
                "  patois eval --help",
                "",
                "Exit status: 0 for success, 1 when a script or a case fails,",
                "2 for wrong usage or an unreadable file.");
    usage.help("Show this help message and exit.");
    CommandSpec command = usage.command().name("patois").version(version());
    command.usageMessage().synopsisSubcommandLabel("COMMAND").commandListHeading("%nCommands:%n");
    return command.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print version information and exit.")
            .build());
  }

  /** The version is in the jar's manifest. */
  private static String version() {
    String version = TopCommand.class.getPackage().getImplementationVersion();
    return "patois " + (version == null ? "(not packaged)" : version);
  }
}
