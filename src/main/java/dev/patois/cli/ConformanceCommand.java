package dev.patois.cli;

import dev.patois.conformance.Batch;
import dev.patois.conformance.Case;
import dev.patois.conformance.CommandTemplate;
import dev.patois.conformance.External;
import dev.patois.conformance.Implementation;
import dev.patois.conformance.InProcess;
import dev.patois.conformance.Result;
import dev.patois.conformance.Runner;
import dev.patois.conformance.Status;
import dev.patois.conformance.Suite;
import dev.patois.conformance.SuiteFiles;
import dev.patois.conformance.SuiteReader;
import dev.patois.conformance.TextReport;
import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.runtime.Limits;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code patois conformance}. */
@Command(
    description = {
      "Run conformance suites.",
      "With no PATH, run the bundled ones. A case is stopped after 30 seconds, unless --timeout"
          + " says otherwise."
    },
    footer = {
      "  patois conformance",
      "  patois conformance --dialect betty --filter lists",
      "  patois conformance my-suites/ --json report.json",
      "  patois conformance -d rockstar --command 'rockstar {file}' --jobs 4"
    })
final class ConformanceCommand extends Subcommand {
  private static final int MOST_JOBS = 256;

  @Spec private @Nullable CommandSpec spec;
  @Mixin private SemanticsOptions semantics = new SemanticsOptions();
  @Mixin private ReportOptions reports = new ReportOptions();
  @Mixin private KnownFailureOptions knownFailures = new KnownFailureOptions();
  @Mixin private LimitOptions limits = new LimitOptions();
  @Mixin private EncodingOptions encoding = new EncodingOptions();

  @Option(
      names = {"-d", "--dialect"},
      paramLabel = "NAME",
      description = "Run only the cases of this dialect.")
  private @Nullable String dialect;

  @Option(
      names = "--filter",
      paramLabel = "TEXT",
      description = "Run only the cases whose name, or whose suite's path, holds this text.")
  private String filter = "";

  @Option(
      names = "--command",
      paramLabel = "COMMAND",
      description =
          "Test another implementation: run this for each case, with no shell. {file} stands for the case's file, and {dialect} for its dialect.")
  private @Nullable String command;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = LimitOptions.Count.class,
      description = "Run this many cases at a time. The default is 1.")
  private Long jobs = 1L;

  @Parameters(
      paramLabel = "PATH",
      description = "A suite, or a folder whose .json files, at any depth, are suites.")
  private List<Path> paths = new ArrayList<>();

  @Override
  int run(Console console) throws IOException {
    reports.prepare(knownFailures.file());
    knownFailures.load(paths.isEmpty());
    Catalog catalog = semantics.catalog();
    List<Suite> suites = chosenSuites(catalog);
    Runner runner =
        new Runner(command == null ? inProcess(catalog, suites) : external(command, catalog));
    List<Result> all = runAll(runner, suites, console);
    knownFailures.save();
    reports.write(all, console);
    return Status.FAILED.countIn(all) == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  private List<Result> runAll(Runner runner, List<Suite> suites, Console console)
      throws IOException {
    Writer text = reports.takesStandardOutput() ? Writer.nullWriter() : console.out();
    int total = suites.stream().mapToInt(suite -> suite.cases().size()).sum();
    List<Result> all = new ArrayList<>();
    try (Batch batch = new Batch(runner, suites, (int) Math.min(jobs, MOST_JOBS));
        Progress progress =
            new Progress(console.isTerminal() ? console::report : line -> {}, total)) {
      for (Suite suite : suites) {
        List<Result> results = new ArrayList<>();
        while (results.size() < suite.cases().size()) {
          progress.show();
          Result result = knownFailures.judge(batch.next());
          progress.count(result);
          results.add(result);
        }
        progress.erase();
        text.write(TextReport.ofSuite(suite, results));
        all.addAll(results);
      }
    }
    text.write(TextReport.counts(all));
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

  private Implementation external(String template, Catalog catalog) {
    ParseResult given = Objects.requireNonNull(spec).commandLine().getParseResult();
    for (String option : List.of("--semantics", "--with", "--without", "--max-steps")) {
      if (given.hasMatchedOption(option)) {
        throw new InputException(option + " cannot reach the implementation that --command runs");
      }
    }
    Duration timeout = Objects.requireNonNull(caseLimits().timeout());
    return new External(CommandTemplate.parse(template), catalog, timeout);
  }

  private Limits caseLimits() {
    return limits.over(InProcess.DEFAULT_LIMITS);
  }

  /** Every suite is read before any runs, so a malformed one is refused at once. */
  private List<Suite> chosenSuites(Catalog catalog) {
    if (dialect != null) {
      // A mistyped name is refused here, with the list of known ones.
      catalog.language(dialect);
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
              + (dialect == null ? "" : " in the dialect " + Wording.quote(dialect))
              + (filter.isEmpty() ? "" : " that matches " + Wording.quote(filter)));
    }
    return chosen;
  }

  private List<Source> sources() {
    return paths.isEmpty()
        ? SuiteFiles.bundled()
        : paths.stream().flatMap(path -> SuiteFiles.at(path, encoding.charset()).stream()).toList();
  }

  /** Two paths may spell one descriptor differently. */
  private static boolean isSameDialect(String one, String other) {
    return new File(one).toURI().normalize().equals(new File(other).toURI().normalize());
  }

  private boolean isChosen(Suite suite, Case testCase) {
    return (dialect == null || isSameDialect(dialect, testCase.dialect()))
        && (testCase.name().contains(filter) || suite.path().contains(filter));
  }
}
