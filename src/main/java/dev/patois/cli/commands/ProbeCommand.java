package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.Given;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.OutsideOptions;
import dev.patois.cli.options.ReportFile;
import dev.patois.cli.options.SemanticsOptions;
import dev.patois.engine.Catalog;
import dev.patois.jvm.Folders;
import dev.patois.probe.Differences;
import dev.patois.probe.Probe;
import dev.patois.probe.input.Reference;
import dev.patois.probe.rival.Rival;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** {@code patois probe}. */
public final class ProbeCommand extends Subcommand {
  private static final long USUAL_COUNT = 30_000;

  /** With Java's start and the report, the whole command stays within 20 seconds. */
  private static final Duration USUAL_TIME = Duration.ofSeconds(15);

  private static final long USUAL_JOBS = 4;
  private static final long MOST_JOBS = 8;

  private final Given<String> dialect =
      usage.option(
          "-d --dialect NAME",
          String.class,
          "The dialect whose results count as right: its name, or the path of a descriptor.");
  private final SemanticsOptions semantics = new SemanticsOptions(usage);
  private final Given<String> against =
      usage.option("--against NAME", String.class, "Compare with this dialect of Patois.");
  private final OutsideOptions outside = new OutsideOptions(usage);
  private final Given<Long> seed =
      usage.option(
          "--seed N", Long.class, "Decides the choice and order of inputs. The default is 1.");
  private final Given<Long> count =
      usage.option(
          "--count N",
          Long.class,
          new LimitOptions.Count(),
          "Write this many inputs, however long that takes.");
  private final Given<Duration> time =
      usage.option(
          "--time SECONDS",
          Duration.class,
          new LimitOptions.Seconds(),
          "Go on for this long. With neither --time nor --count, the probe stops after 30000 inputs or 15 seconds.");
  private final Given<Duration> timeout =
      usage.option(
          "--timeout SECONDS",
          Duration.class,
          new LimitOptions.Seconds(),
          "Count a run that takes longer as hung. The default is a second more than five times the first run.");
  private final Given<Long> jobs =
      usage.option(
          "--jobs N",
          Long.class,
          new LimitOptions.Count(),
          "Run this many processes of --command at a time. The default is 4.");
  private final Given<Boolean> files =
      usage.flag(
          "--whole-files", "Also write longer programs, which have several functions or objects.");
  private final Given<Path> out =
      usage.option("--out FILE", Path.class, "Write a suite with one case for each difference.");

  private int shownWidth;

  public ProbeCommand() {
    usage
        .description(
            "Find where another implementation differs.",
            "Write expressions and short programs, run them on both sides, and print the smallest"
                + " input for each cause of disagreement. The status is 1 if there is one.")
        .synopsis(
            "patois probe -d NAME (--against NAME | --command COMMAND | --harness COMMAND) [OPTIONS]")
        .examples(
            "  patois probe -d piklib --against piklib-rex --out differences.json",
            "  patois probe -d rockstar --command 'rockstar {file}' --seed 7",
            "  patois probe -d betty --harness './my-betty --serve' --time 60");
  }

  @Override
  public int run(Console console) throws IOException {
    Catalog catalog = semantics.catalog();
    if (dialect.isAbsent()) {
      throw new InputException(
          "no dialect was given; add -d with " + Wording.either(catalog.names()));
    }
    Reference reference =
        new Reference(dialect.get(), semantics.apply(catalog.language(dialect.get())));
    ReportFile suite = out.isAbsent() ? null : new ReportFile(out.get(), Differences.ORIGIN);
    Differences found;
    try (Rival rival = rival(reference, catalog)) {
      boolean isTerminal = console.isTerminal();
      found =
          new Probe(reference, rival, scope(), line -> show(isTerminal ? line : "", console)).run();
    } finally {
      show("", console);
    }
    String otherSide = against.isAbsent() ? "yours" : catalog.descriptor(against.get()).name();
    console.out().write(found.text(otherSide, against.isAbsent(), seed.or(1L)));
    if (suite != null) {
      String text =
          found.suite(
              dialectFrom(out.get(), catalog),
              against.isAbsent() ? "The other implementation" : otherSide);
      suite.write(writer -> writer.write(text));
    }
    return found.isClean() ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  private Rival rival(Reference reference, Catalog catalog) {
    if (against.isPresent() == (outside.chosen() != null)) {
      throw new InputException("give exactly one of --against, --command and --harness");
    }
    if (against.isPresent()) {
      return Rival.dialect(reference, catalog.language(against.get()));
    }
    Duration patience = timeout.isAbsent() ? null : timeout.get();
    return outside.isHarness()
        ? Rival.harness(reference, outside.harness(timeout.or(USUAL_TIME)), patience)
        : Rival.command(
            reference,
            outside.launcher(),
            patience,
            (int) Math.min(jobs.or(USUAL_JOBS), MOST_JOBS));
  }

  private Probe.Scope scope() {
    Duration limit = time.isAbsent() && count.isPresent() ? null : time.or(USUAL_TIME);
    long most = count.or(time.isPresent() ? Long.MAX_VALUE : USUAL_COUNT);
    return new Probe.Scope(seed.or(1L), most, limit, files.get());
  }

  /** A suite gives the path of a descriptor from its own folder. */
  private String dialectFrom(Path suite, Catalog catalog) {
    if (catalog.isName(dialect.get())) {
      return dialect.get();
    }
    Path folder = suite.toAbsolutePath().resolve("..").normalize();
    return "./"
        + Folders.withSlashes(
            folder.relativize(Path.of(dialect.get()).toAbsolutePath().normalize()));
  }

  /** Draws a line of progress over the one before it. An empty one erases it. */
  private void show(String line, Console console) {
    if (shownWidth > 0 || !line.isEmpty()) {
      console.report("\r" + " ".repeat(shownWidth) + "\r" + line);
      shownWidth = line.length();
    }
  }
}
