package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.DialectOptions;
import dev.patois.cli.options.EncodingOptions;
import dev.patois.cli.options.GameOptions;
import dev.patois.cli.options.Given;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.SourceFile;
import dev.patois.cli.options.VariableOptions;
import dev.patois.engine.Session;
import dev.patois.jvm.GameFolder;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/** {@code patois run}. */
public final class RunCommand extends Subcommand {
  private final DialectOptions dialect = new DialectOptions(usage);
  private final VariableOptions variables = new VariableOptions(usage);
  private final LimitOptions limitOptions = new LimitOptions(usage);
  private final EncodingOptions encoding = new EncodingOptions(usage);
  private final GameOptions gameOptions = new GameOptions(usage);

  private final Given<Path> file =
      usage.parameter(
          "FILE", "1", Path.class, "The program, or a game's folder; - is standard input.");

  private final Given<List<String>> arguments =
      usage.parameters("ARG", "0..*", String.class, "The program's arguments.");

  public RunCommand() {
    usage
        .description(
            "Run a program.",
            "The file's extension picks the dialect. Options go before FILE, since everything after it"
                + " goes to the program. The word 'run' may be left out.")
        .examples(
            "  patois run song.rock first second",
            "  patois run --timeout 5 -d betty-reference game.betty",
            "  patois run --seed 7 --for 60000 my-game",
            "  echo 'Say 6 times 7' | patois run -d rockstar -");
  }

  /**
   * Arguments that name no command, with {@code run} in front if they start with a file or with one
   * of its options. A word that is neither is left to be reported as a misspelt command.
   */
  public static String[] implied(String[] arguments) {
    String first = arguments[0];
    boolean runs = first.startsWith("-") ? startsRun(first) : namesFile(first);
    if (!runs) {
      return arguments;
    }
    String[] longer = new String[arguments.length + 1];
    longer[0] = "run";
    System.arraycopy(arguments, 0, longer, 1, arguments.length);
    return longer;
  }

  private static boolean startsRun(String word) {
    return word.equals("-") || word.equals("--") || new RunCommand().isOption(word);
  }

  private static boolean namesFile(String word) {
    return word.contains(".") || word.contains("/") || new File(word).isFile();
  }

  /** A program may well have a {@code --help} of its own. */
  private boolean isOption(String word) {
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    return usage.hasOption(name) && !name.equals("-h") && !name.equals("--help");
  }

  /** Says so if the program is handed what was probably meant for this command. */
  private void noteLateOption(Console console) {
    for (String argument : arguments.get()) {
      if (argument.equals("--")) {
        return;
      }
      if (isOption(argument) && !followsEndOfOptions()) {
        console.report(
            "patois run: "
                + Wording.quote(argument)
                + " goes to the program, because options go first, before FILE\n"
                + "help: move it in front of "
                + file.get()
                + ", or put '--' there if it is meant for the program\n");
        return;
      }
    }
  }

  private boolean followsEndOfOptions() {
    List<String> all = usage.parser().getParseResult().originalArgs();
    return all.subList(0, Math.max(0, all.size() - arguments.get().size() - 1)).contains("--");
  }

  @Override
  public void configure(CommandLine parser) {
    parser.setStopAtPositional(true);
  }

  @Override
  public int run(Console console) throws IOException {
    Limits limits = limitOptions.limits();
    if (file.get().toFile().isDirectory()) {
      return arguments.get().isEmpty() ? play(console) : withLateOptions().play(console);
    }
    SourceFile program = SourceFile.read(file.get(), dialect, encoding, limits, console);
    noteLateOption(console);
    var environment = console.interactive().withVariables(variables.values()).withLimits(limits);
    try {
      if (gameOptions.isGiven()) {
        gameOptions.run(program, environment.withArguments(arguments.get()), console);
      } else {
        program
            .language()
            .compileProgram(program.source(), limits)
            .run(environment.withArguments(arguments.get()));
      }
      return ExitStatus.SUCCESS;
    } catch (Failure failure) {
      console.report(program.render(failure.diagnostics(), limits));
      return ExitStatus.FAILURE;
    }
  }

  private int play(Console console) {
    GameFolder folder = GameFolder.require(file.get(), dialect.catalog());
    var environment =
        console.interactive().withVariables(variables.values()).withLimits(limitOptions.limits());
    gameOptions.start(
        folder, new Session(GameOptions.language(folder, dialect)), environment, console);
    return ExitStatus.SUCCESS;
  }

  /** A game takes no arguments, so what follows its folder can only be options. */
  private RunCommand withLateOptions() {
    List<String> words = usage.parser().getParseResult().originalArgs();
    RunCommand again = new RunCommand();
    List<String> own = words.subList(words.get(0).equals("run") ? 1 : 0, words.size());
    again.parser().setStopAtPositional(false).parseArgs(own.toArray(new String[0]));
    if (!again.arguments.get().isEmpty()) {
      throw new InputException(
          "a game takes no arguments, but was given "
              + Wording.quote(again.arguments.get().get(0)));
    }
    return again;
  }
}
