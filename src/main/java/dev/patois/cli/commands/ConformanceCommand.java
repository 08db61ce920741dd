package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.console.Progress;
import dev.patois.cli.options.EncodingOptions;
import dev.patois.cli.options.Given;
import dev.patois.cli.options.KnownFailureOptions;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.OutsideOptions;
import dev.patois.cli.options.ReportOptions;
import dev.patois.cli.options.SemanticsOptions;
import dev.patois.conformance.Batch;
import dev.patois.conformance.Implementation;
import dev.patois.conformance.InProcess;
import dev.patois.conformance.Runner;
import dev.patois.conformance.Status;
import dev.patois.conformance.Verdict;
import dev.patois.conformance.external.External;
import dev.patois.conformance.report.TextReport;
import dev.patois.conformance.suite.Case;
import dev.patois.conformance.suite.Suite;
import dev.patois.conformance.suite.SuiteFiles;
import dev.patois.conformance.suite.SuiteReader;
import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.ParseResult;

/** {@code patois conformance}. */
public final class ConformanceCommand extends Subcommand {
  private static final int MOST_JOBS = 256;

  private final SemanticsOptions semantics = new SemanticsOptions(usage);
  private final ReportOptions reports = new ReportOptions(usage);
  private final KnownFailureOptions knownFailures = new KnownFailureOptions(usage);
  private final LimitOptions limits = new LimitOptions(usage);
  private final EncodingOptions encoding = new EncodingOptions(usage);

  private final Given<String> dialect =
      usage.option("-d --dialect NAME", String.class, "Run only the cases of this dialect.");

  private final Given<String> filter =
      usage.option(
          "--filter TEXT",
          String.class,
          "Run only the cases whose name, or whose suite's path, holds this text.");

  private final OutsideOptions outside = new OutsideOptions(usage);

  private final Given<Long> jobs =
      usage.option(
          "--jobs N",
          Long.class,
          new LimitOptions.Count(),
          "Run this many cases at a time. The default is 1.");

  private final Given<List<Path>> paths =
      usage.parameters(
          "PATH",
          "0..*",
          Path.class,
          "A suite, or a folder whose .json files, at any depth, are suites.");

  /** A known failure is reported as skipped, but it was judged. */
  private boolean hasJudged;

  public ConformanceCommand() {
    usage
        .description(
            "Run conformance suites.",
            "With no PATH, run the bundled ones. A case is stopped after 30 seconds, unless --timeout"
                + " says otherwise.")
        .examples(
            "  patois conformance",
            "  patois conformance --dialect betty --filter lists",
            "  patois conformance my-suites/ --json report.json",
            "  patois conformance -d rockstar --command 'rockstar {file}' --jobs 4",
            "  patois conformance -d blizzard --harness 'node harness.js'");
  }

  @Override
  public int run(Console console) throws IOException {
    reports.prepare(knownFailures.file());
    knownFailures.load(paths.get().isEmpty());
    Catalog catalog = semantics.catalog();
    List<Suite> suites = chosenSuites(catalog);
    List<Verdict> all;
    try (Implementation implementation = implementation(catalog, suites)) {
      all = runAll(new Runner(implementation), suites, console);
    }
    knownFailures.save();
    reports.write(all, console);
    if (!hasJudged) {
      console.report("patois: every case was skipped, so nothing was judged\n");
    }
    return hasJudged && Status.FAILED.countIn(all) == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  private List<Verdict> runAll(Runner runner, List<Suite> suites, Console console)
      throws IOException {
    Writer text = reports.takesStandardOutput() ? Writer.nullWriter() : console.out();
    int total = suites.stream().mapToInt(suite -> suite.cases().size()).sum();
    List<Verdict> all = new ArrayList<>();
    try (Batch batch = new Batch(runner, suites, (int) Math.min(jobs.or(1L), MOST_JOBS));
        Progress progress =
            new Progress(console.isTerminal() ? console::report : line -> {}, total)) {
      for (Suite suite : suites) {
        List<Verdict> results = new ArrayList<>();
        while (results.size() < suite.cases().size()) {
          progress.show();
          Verdict found = batch.next();
          hasJudged |= found.status() != Status.SKIPPED;
          Verdict result = knownFailures.judge(found);
          progress.count(result);
          results.add(result);
        }
        progress.erase();
        text.write(TextReport.ofSuite(suite, results));
        all.addAll(results);
      }
    }
    text.write(TextReport.summary(all));
    return all;
  }

  /** Every language is built first, so an unknown module is one error and not one a case. */
  private Implementation inProcess(Catalog catalog, List<Suite> suites) {
    Map<String, Language> languages = new HashMap<>();
    for (Suite suite : suites) {
      for (Case testCase : suite.cases()) {
        languages.computeIfAbsent(
            testCase.dialect(), name -> semantics.apply(catalog.language(name)));
      }
    }
    return new InProcess(name -> Objects.requireNonNull(languages.get(name)), caseLimits());
  }

  private Implementation implementation(Catalog catalog, List<Suite> suites) {
    String chosen = outside.chosen();
    if (chosen == null) {
      return inProcess(catalog, suites);
    }
    ParseResult given = usage.parser().getParseResult();
    for (String option : List.of("--semantics", "--with", "--without", "--max-steps")) {
      if (given.hasMatchedOption(option)) {
        throw new InputException(
            option + " cannot reach the implementation that " + chosen + " runs");
      }
    }
    Duration timeout = Objects.requireNonNull(caseLimits().timeout());
    return outside.isHarness()
        ? outside.harness(timeout)
        : new External(outside.launcher(), catalog, timeout);
  }

  private Limits caseLimits() {
    return limits.over(InProcess.DEFAULT_LIMITS);
  }

  /** Every suite is read before any runs, so a malformed one is refused at once. */
  private List<Suite> chosenSuites(Catalog catalog) {
    if (dialect.isPresent()) {
      // A mistyped name is refused here, with the list of known ones.
      catalog.language(dialect.get());
    }
    List<Suite> chosen =
        sources().stream()
            .map(new SuiteReader(catalog)::read)
            .map(suite -> suite.only(testCase -> isChosen(suite, testCase)))
            .filter(suite -> !suite.cases().isEmpty())
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          "there is no case to run"
              + (dialect.isAbsent() ? "" : " in the dialect " + Wording.quote(dialect.get()))
              + (filter.or("").isEmpty() ? "" : " that matches " + Wording.quote(filter.or(""))));
    }
    return chosen;
  }

  private List<Source> sources() {
    return paths.get().isEmpty()
        ? SuiteFiles.bundled()
        : paths.get().stream()
            .flatMap(path -> SuiteFiles.at(path, encoding.charset()).stream())
            .toList();
  }

  /** Two paths may spell one descriptor differently. */
  private static boolean isSameDialect(String one, String other) {
    return new File(one).toURI().normalize().equals(new File(other).toURI().normalize());
  }

  private boolean isChosen(Suite suite, Case testCase) {
    return (dialect.isAbsent() || isSameDialect(dialect.get(), testCase.dialect()))
        && (testCase.name().contains(filter.or("")) || suite.path().contains(filter.or("")));
  }
}
