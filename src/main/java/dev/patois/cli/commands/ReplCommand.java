package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.DialectOptions;
import dev.patois.cli.options.EncodingOptions;
import dev.patois.cli.options.GameOptions;
import dev.patois.cli.options.Given;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.VariableOptions;
import dev.patois.engine.Language;
import dev.patois.jvm.GameFolder;
import dev.patois.repl.PipedEntries;
import dev.patois.repl.Repl;
import dev.patois.repl.TerminalEntries;
import dev.patois.runtime.host.Environment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/** {@code patois repl}. */
public final class ReplCommand extends Subcommand {
  private final DialectOptions dialect = new DialectOptions(usage);
  private final VariableOptions variables = new VariableOptions(usage);
  private final LimitOptions limits = new LimitOptions(usage);
  private final EncodingOptions encoding = new EncodingOptions(usage);
  private final GameOptions gameOptions = new GameOptions(usage);
  private final Given<Path> folder =
      usage.parameter(
          "GAME_FOLDER", "0..1", Path.class, "A game to start, and to run each entry in.");

  public ReplCommand() {
    usage
        .description(
            "Start a prompt that keeps its variables and functions.",
            "Type :help there for its commands. The limits apply to each entry.")
        .synopsis("patois repl [OPTIONS] (-d NAME | GAME_FOLDER)")
        .examples(
            "  patois repl -d rockstar",
            "  patois repl -d betty --var n=2 < entries.txt",
            "  patois repl my-game < walkthrough.in");
  }

  @Override
  public int run(Console console) throws IOException {
    GameFolder game =
        folder.isAbsent() ? null : GameFolder.require(folder.get(), dialect.catalog());
    Language language =
        game == null
            ? dialect.languageOfInput(encoding, console)
            : GameOptions.language(game, dialect);
    Environment environment =
        console
            .interactive(encoding.charset())
            .withVariables(variables.values())
            .withLimits(limits.limits());
    Repl repl = new Repl(language, environment, console.out(), console::report, console.palette());
    if (game == null) {
      gameOptions.requireNone();
    } else {
      repl.play(
          session -> gameOptions.start(game, session, environment, console),
          gameOptions.isStrict() && !console.isTerminal());
      console.out().flush();
    }
    if (!console.isTerminal()) {
      boolean succeeded =
          repl.run(
              new PipedEntries(Objects.requireNonNull(environment.input()), environment.limits()));
      return succeeded ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
    }
    console.report("Type :help for help, and :quit or Ctrl-D to leave.\n");
    try (TerminalEntries entries = new TerminalEntries(console.out())) {
      repl.run(entries);
    }
    return ExitStatus.SUCCESS;
  }
}
