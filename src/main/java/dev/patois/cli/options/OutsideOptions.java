package dev.patois.cli.options;

import dev.patois.conformance.external.CommandTemplate;
import dev.patois.conformance.external.Conventions;
import dev.patois.conformance.external.Harness;
import dev.patois.conformance.external.Launcher;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The options that say how to run someone else's implementation, and how to read it. */
public final class OutsideOptions {
  private static final int HIGHEST_STATUS = 255;

  private final Given<String> command;
  private final Given<String> harness;
  private final Given<List<String>> errorStatuses;
  private final Given<String> crashPattern;
  private final Given<Boolean> crlf;

  public OutsideOptions(Usage usage) {
    command =
        usage.option(
            "--command COMMAND",
            String.class,
            "Test another implementation: run this for each program, with no shell. {file} stands"
                + " for the program's file, and {dialect} for its dialect.");
    harness =
        usage.option(
            "--harness COMMAND",
            String.class,
            "Test another implementation: start this once for each job, write it a case a line as"
                + " JSON, and read its outcomes.");
    errorStatuses =
        usage.options(
            "--error-status N[,N...]",
            String.class,
            "The exit statuses by which the command rejects a script. Any other but 0 is a crash."
                + " The default is 1 to 125.");
    crashPattern =
        usage.option(
            "--crash-pattern REGEX",
            String.class,
            "Count output that matches, such as a stack trace, as a crash.");
    crlf = usage.flag("--crlf", "Accept \\r\\n for \\n in the implementation's output.");
  }

  /** The option that names an implementation, if any. Those that need it are refused without. */
  public @Nullable String chosen() {
    if (command.isPresent() && harness.isPresent()) {
      throw new InputException("give either --command or --harness, and not both");
    }
    if (command.isAbsent() && !errorStatuses.get().isEmpty()) {
      throw new InputException("--error-status needs --command");
    }
    if (command.isPresent() || harness.isPresent()) {
      return command.isPresent() ? "--command" : "--harness";
    }
    if (crashPattern.isPresent() || crlf.get()) {
      throw new InputException(
          (crlf.get() ? "--crlf" : "--crash-pattern") + " needs --command or --harness");
    }
    return null;
  }

  public boolean isHarness() {
    return harness.isPresent();
  }

  public Launcher launcher() {
    return new Launcher(CommandTemplate.parse(command.get()), conventions());
  }

  public Harness harness(Duration timeout) {
    return new Harness(harness.get(), conventions(), timeout);
  }

  private Conventions conventions() {
    Set<Integer> statuses = new HashSet<>();
    for (String list : errorStatuses.get()) {
      for (String status : list.split(",", -1)) {
        statuses.add(status(status.strip()));
      }
    }
    return new Conventions(statuses, crashPattern.isAbsent() ? null : pattern(), crlf.get());
  }

  private static int status(String text) {
    if (!text.matches("[1-9][0-9]{0,2}") || Integer.parseInt(text) > HIGHEST_STATUS) {
      throw new InputException(
          "--error-status: "
              + Wording.quote(text)
              + " is not a status from 1 to "
              + HIGHEST_STATUS);
    }
    return Integer.parseInt(text);
  }

  private Pattern pattern() {
    try {
      return Pattern.compile(crashPattern.get(), Pattern.MULTILINE);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "--crash-pattern: "
              + Wording.quote(crashPattern.get())
              + " is not a regular expression: "
              + e.getDescription());
    }
  }
}
