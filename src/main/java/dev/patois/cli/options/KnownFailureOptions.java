package dev.patois.cli.options;

import dev.patois.conformance.KnownFailures;
import dev.patois.conformance.Verdict;
import dev.patois.jvm.Folders;
import dev.patois.jvm.TextFiles;
import dev.patois.source.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The options that let an implementation adopt a suite gradually. */
public final class KnownFailureOptions {
  private final Given<Path> file;

  private final Given<Boolean> updates;

  private KnownFailures known = new KnownFailures(UnaryOperator.identity());
  private @Nullable ReportFile destination;

  public KnownFailureOptions(Usage usage) {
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

  public @Nullable Path file() {
    return file.orNull();
  }

  /** Reads the list. Suites on disk are named from its folder, so it works from any directory. */
  public void load(boolean suitesAreBundled) {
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

  public Verdict judge(Verdict result) {
    if (updates.get()) {
      known.learn(result);
    }
    return known.judge(result);
  }

  public void save() {
    if (destination != null) {
      destination.write(known::write);
    }
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
