package dev.patois.cli;

import dev.patois.cli.Usage.Given;
import dev.patois.conformance.KnownFailures;
import dev.patois.conformance.Result;
import dev.patois.source.Folders;
import dev.patois.source.InputException;
import dev.patois.source.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The options that let an implementation adopt a suite gradually. */
final class KnownFailureOptions {
  private final Given<Path> file;

  private final Given<Boolean> updates;

  private KnownFailures known = new KnownFailures(UnaryOperator.identity());
  private @Nullable ReportFile destination;

  KnownFailureOptions(Usage usage) {
    file =
        usage.option(
            "--known-failures FILE",
            Path.class,
            "Excuse the failures that this file lists. A listed case that passes fails.");
    updates =
        usage.flag(
            "--update-known-failures",
            "Write the file of --known-failures, so that it lists what fails now.");
  }

  @Nullable Path file() {
    return file.orNull();
  }

  /** Reads the list. Suites on disk are named from its folder, so it works from any directory. */
  void load(boolean suitesAreBundled) {
    if (file.isAbsent()) {
      if (updates.get()) {
        throw new InputException("--update-known-failures needs --known-failures FILE");
      }
      return;
    }
    if (!suitesAreBundled) {
      Path folder = absolute(file.get()).resolve("..").normalize();
      known =
          new KnownFailures(
              suite -> Folders.withSlashes(folder.relativize(absolute(Path.of(suite)))));
    }
    destination = updates.get() ? new ReportFile(file.get()) : null;
    if (!updates.get() || Files.exists(file.get())) {
      known.read(TextFiles.read(file.get()));
    }
  }

  Result judge(Result result) {
    if (updates.get()) {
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
