package dev.patois.cli;

import dev.patois.engine.DeepStack;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Reads the command line and hands it to a subcommand. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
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

  /** Every subcommand, in the order of the help. */
  private static Map<String, Supplier<Subcommand>> subcommands() {
    Map<String, Supplier<Subcommand>> all = new LinkedHashMap<>();
    all.put("eval", EvalCommand::new);
    all.put("run", RunCommand::new);
    all.put("repl", ReplCommand::new);
    all.put("check", CheckCommand::new);
    all.put("parse", ParseCommand::new);
    all.put("explain", ExplainCommand::new);
    all.put("compare", CompareCommand::new);
    all.put("dialects", DialectsCommand::new);
    all.put("conformance", ConformanceCommand::new);
    all.put("lsp", LspCommand::new);
    all.put("grammar", GrammarCommand::new);
    return all;
  }

  private static int dispatch(Console console, String[] arguments) throws IOException {
    CommandLine parser = parser(arguments.length == 0 ? "" : arguments[0]);
    ParseResult parsed = parser.parseArgs(Arguments.restored(arguments, Arguments::ofThisProcess));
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

  /** Reading a subcommand's annotations takes time, so only the one that is named is read. */
  static CommandLine parser(String firstArgument) {
    CommandLine parser = new CommandLine(new TopCommand());
    Map<String, Supplier<Subcommand>> all = subcommands();
    for (Map.Entry<String, Supplier<Subcommand>> entry : all.entrySet()) {
      if (entry.getKey().equals(firstArgument) || !all.containsKey(firstArgument)) {
        Subcommand subcommand = entry.getValue().get();
        CommandLine subparser = new CommandLine(subcommand);
        subcommand.configure(subparser);
        parser.addSubcommand(entry.getKey(), subparser);
      }
    }
    return parser
        .registerConverter(Path.class, Arguments::path)
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
  }
}
