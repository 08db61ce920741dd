package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.SemanticsOptions;
import dev.patois.conformance.InProcess;
import dev.patois.conformance.Protocol;
import dev.patois.engine.Catalog;
import dev.patois.source.BoundedLines;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code patois harness}. */
public final class HarnessCommand extends Subcommand {
  private static final int LONGEST_LINE = 256 << 20;

  private final SemanticsOptions semantics = new SemanticsOptions(usage);
  private final LimitOptions limits = new LimitOptions(usage);

  public HarnessCommand() {
    usage
        .description(
            "Answer conformance cases, one a line.",
            "Read each case as a line of JSON, and print its outcome as eval --json would. This is"
                + " the protocol of --harness, served by Patois itself.")
        .examples(
            "  echo '{\"dialect\": \"betty\", \"expr\": \"1 + 2\"}' | patois harness",
            "  patois conformance --harness 'patois harness'");
  }

  @Override
  public int run(Console console) throws IOException {
    Catalog catalog = semantics.catalog();
    InProcess patois =
        new InProcess(
            name -> semantics.apply(catalog.language(name)), limits.over(InProcess.DEFAULT_LIMITS));
    BufferedReader cases = Objects.requireNonNull(console.interactive().input());
    for (String line = next(cases); line != null; line = next(cases)) {
      if (!line.isBlank()) {
        console.out().write(Protocol.answer(Source.of("case", line), catalog, patois) + "\n");
        console.flush();
      }
    }
    return ExitStatus.SUCCESS;
  }

  private static @Nullable String next(BufferedReader cases) throws IOException {
    return BoundedLines.read(
        cases,
        length -> {
          if (length > LONGEST_LINE) {
            throw new InputException("a case may have at most " + LONGEST_LINE + " characters");
          }
        });
  }
}
