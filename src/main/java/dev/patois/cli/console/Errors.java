package dev.patois.cli.console;

import dev.patois.source.Failure;
import dev.patois.source.InputException;
import dev.patois.source.Remark;
import dev.patois.source.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into a message and an exit status, never a stack trace. */
public final class Errors {
  /** A command, which gives its exit status. */
  public interface Work {
    int run() throws IOException;
  }

  private Errors() {}

  public static int reporting(Console console, Work work) {
    try {
      int status = reportingMistakes(console, work);
      console.flush();
      return status;
    } catch (IOException | UncheckedIOException e) {
      String reason = String.valueOf((e instanceof IOException ? e : cause(e)).getMessage());
      if (meansClosedPipe(reason)) {
        return ExitStatus.CLOSED_PIPE;
      }
      console.report("patois: input or output failed: " + reason + "\n");
      return ExitStatus.UNUSABLE;
    } catch (OutOfMemoryError e) {
      console.report("patois: out of memory; PATOIS_JAVA_OPTS=-Xmx4g, say, gives Java more\n");
      return ExitStatus.FAILURE;
    } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError bug) {
      console.report("patois: internal error: " + bug + "\n");
      return ExitStatus.FAILURE;
    }
  }

  public static String render(List<? extends Remark> remarks) {
    return remarks.stream().map(Remark::render).collect(Collectors.joining());
  }

  private static int reportingMistakes(Console console, Work work) throws IOException {
    try {
      return work.run();
    } catch (Failure failure) {
      console.report(render(failure.diagnostics()));
      return ExitStatus.FAILURE;
    } catch (InputException unusable) {
      console.report(unusable.getMessage() + "\n");
      return ExitStatus.UNUSABLE;
    } catch (InvalidPathException unspellable) {
      console.report(ProcessArguments.describe(unspellable) + "\n");
      return ExitStatus.UNUSABLE;
    } catch (ParameterException misuse) {
      String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
      console.report(command + ": " + describe(misuse) + "\nTry '" + command + " --help'.\n");
      return ExitStatus.UNUSABLE;
    }
  }

  /** The system words its errors in the user's language, so a pipe is broken here to compare. */
  private static boolean meansClosedPipe(String reason) {
    if (reason.contains("Broken pipe") || reason.contains("pipe is being closed")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return reason.equals(broken.getMessage());
    }
  }

  private static String describe(ParameterException misuse) {
    if (!(misuse instanceof UnmatchedArgumentException extra) || extra.getUnmatched().isEmpty()) {
      return String.valueOf(misuse.getMessage());
    }
    CommandLine parser = misuse.getCommandLine();
    String word = extra.getUnmatched().get(0);
    if (word.startsWith("-")) {
      return unknownOption(word, parser);
    }
    var commands = parser.getSubcommands().keySet();
    return (commands.isEmpty() ? "unexpected argument " : "unknown command ")
        + Wording.quote(word)
        + Wording.suggestion(word, commands);
  }

  public static String unknownOption(String word, CommandLine parser) {
    return "unknown option "
        + Wording.quote(word)
        + Wording.suggestion(word, parser.getCommandSpec().optionsMap().keySet());
  }

  private static Throwable cause(Exception wrapper) {
    return wrapper.getCause() == null ? wrapper : wrapper.getCause();
  }
}
