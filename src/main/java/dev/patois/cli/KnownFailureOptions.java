package dev.patois.cli;

import dev.patois.conformance.KnownFailures;
import dev.patois.conformance.Result;
import dev.patois.source.Folders;
import dev.patois.source.InputException;
import dev.patois.source.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that let an implementation adopt a suite gradually. */
final class KnownFailureOptions {
  @Option(
      names = "--known-failures",
      paramLabel = "FILE",
      description = "Excuse the failures that this file lists. A listed case that passes fails.")
  private @Nullable Path file;

  @Option(
      names = "--update-known-failures",
      description = "Write the file of --known-failures, so that it lists what fails now.")
  private boolean updates;

  private KnownFailures known = new KnownFailures(UnaryOperator.identity());
  private @Nullable ReportFile destination;

  @Nullable Path file() {
    return file;
  }

  /** Reads the list. Suites on disk are named from its folder, so it works from any directory. */
  void load(boolean suitesAreBundled) {
    if (file == null) {
      if (updates) {
        throw new InputException("--update-known-failures needs --known-failures FILE");
      }
      return;
    }
    if (!suitesAreBundled) {
      Path folder = absolute(file).resolve("..").normalize();
      known =
          new KnownFailures(
              suite -> Folders.withSlashes(folder.relativize(absolute(Path.of(suite)))));
    }
    destination = updates ? new ReportFile(file) : null;
    if (!updates || Files.exists(file)) {
      known.read(TextFiles.read(file));
    }
  }

  Result judge(Result result) {
    if (updates) {
      known.learn(result);
    }
    return known.judge(result);
  }

  void save() {
    if (destination != null) {
      destination.write(known::write);
    }
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
