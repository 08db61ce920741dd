package dev.patois.cli;

import dev.patois.cli.commands.CheckCommand;
import dev.patois.cli.commands.CompareCommand;
import dev.patois.cli.commands.ConformanceCommand;
import dev.patois.cli.commands.DialectsCommand;
import dev.patois.cli.commands.EvalCommand;
import dev.patois.cli.commands.ExplainCommand;
import dev.patois.cli.commands.GrammarCommand;
import dev.patois.cli.commands.HarnessCommand;
import dev.patois.cli.commands.LspCommand;
import dev.patois.cli.commands.ParseCommand;
import dev.patois.cli.commands.PlaygroundCommand;
import dev.patois.cli.commands.ProbeCommand;
import dev.patois.cli.commands.ReplCommand;
import dev.patois.cli.commands.RunCommand;
import dev.patois.cli.commands.Subcommand;
import dev.patois.cli.console.Console;
import dev.patois.cli.console.Errors;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.console.ProcessArguments;
import dev.patois.jvm.DeepStack;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Reads the command line and hands it to a subcommand. */
public final class Main {
  /** Every subcommand, in the order of the help. */
  private static final List<String> SUBCOMMANDS =
      List.of(
          "eval",
          "run",
          "repl",
          "check",
          "parse",
          "explain",
          "compare",
          "dialects",
          "conformance",
          "harness",
          "probe",
          "lsp",
          "playground",
          "grammar");

  private Main() {}

  public static void main(String[] arguments) {
    HeadStart.begin(arguments);
    // picocli would otherwise load these classes, only to offer converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // System.out hides failed writes, and encodes text as the platform likes.
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Console::processHasTerminal);
    console.keepFlushing();
    System.exit(run(console, arguments));
  }

  /** Runs one command on the given streams, and gives its exit status. */
  static int run(Console console, String... arguments) {
    return DeepStack.call(() -> Errors.reporting(console, () -> dispatch(console, arguments)));
  }

  /** A switch loads only the class that it needs, as a map of constructors would not. */
  private static Subcommand subcommand(String name) {
    return switch (name) {
      case "eval" -> new EvalCommand();
      case "run" -> new RunCommand();
      case "repl" -> new ReplCommand();
      case "check" -> new CheckCommand();
      case "parse" -> new ParseCommand();
      case "explain" -> new ExplainCommand();
      case "compare" -> new CompareCommand();
      case "dialects" -> new DialectsCommand();
      case "conformance" -> new ConformanceCommand();
      case "harness" -> new HarnessCommand();
      case "probe" -> new ProbeCommand();
      case "lsp" -> new LspCommand();
      case "playground" -> new PlaygroundCommand();
      case "grammar" -> new GrammarCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int dispatch(Console console, String[] typed) throws IOException {
    String[] arguments = ProcessArguments.restored(typed, ProcessArguments::ofThisProcess);
    if (arguments.length > 0 && !SUBCOMMANDS.contains(arguments[0])) {
      arguments = RunCommand.implied(arguments);
    }
    String[] all = arguments;
    if (all.length > 0 && SUBCOMMANDS.contains(all[0])) {
      Subcommand named = subcommand(all[0]);
      if (named.readPlain(
          List.of(all).subList(1, all.length),
          () -> parser(Map.of(all[0], named)).parseArgs(all))) {
        return named.run(console);
      }
    }
    return dispatchInFull(console, all);
  }

  private static int dispatchInFull(Console console, String[] arguments) throws IOException {
    CommandLine parser = parser(arguments.length == 0 ? "" : arguments[0]);
    ParseResult parsed = parser.parseArgs(arguments);
    StringWriter help = new StringWriter();
    parser.setOut(new PrintWriter(help));
    if (CommandLine.printHelpIfRequested(parsed)) {
      console.out().write(help.toString());
      return ExitStatus.SUCCESS;
    }
    if (!parsed.hasSubcommand()) {
      console.report(parser.getUsageMessage());
      return ExitStatus.UNUSABLE;
    }
    Subcommand subcommand = parsed.subcommand().commandSpec().commandLine().getCommand();
    return subcommand.run(console);
  }

  /** Setting up a subcommand takes time, so only the one that is named is set up. */
  static CommandLine parser(String firstArgument) {
    Map<String, Subcommand> subcommands = new LinkedHashMap<>();
    for (String name : SUBCOMMANDS.contains(firstArgument) ? List.of(firstArgument) : SUBCOMMANDS) {
      subcommands.put(name, subcommand(name));
    }
    return parser(subcommands);
  }

  private static CommandLine parser(Map<String, Subcommand> subcommands) {
    CommandLine parser = new CommandLine(TopCommand.create());
    subcommands.forEach((name, subcommand) -> parser.addSubcommand(name, subcommand.parser()));
    return parser
        .registerConverter(Path.class, new ProcessArguments.FileName())
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
  }
}
