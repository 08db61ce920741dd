package dev.patois.cli;

import dev.patois.conformance.Case;
import dev.patois.conformance.InProcess;
import dev.patois.conformance.JsonReport;
import dev.patois.conformance.Result;
import dev.patois.conformance.Runner;
import dev.patois.conformance.Status;
import dev.patois.conformance.Suite;
import dev.patois.conformance.SuiteFiles;
import dev.patois.conformance.SuiteReader;
import dev.patois.conformance.TextReport;
import dev.patois.engine.Catalog;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
      "  patois conformance my-suites/ --json report.json"
    })
final class ConformanceCommand extends Subcommand {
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
      names = "--json",
      paramLabel = "FILE",
      description = "Also write every case's outcome to a file; - prints only that report.")
  private @Nullable Path json;

  @Parameters(
      paramLabel = "PATH",
      description = "A suite, or a folder whose .json files, at any depth, are suites.")
  private List<Path> paths = new ArrayList<>();

  @Override
  int run(Console console) throws IOException {
    boolean printsJson = json != null && json.toString().equals("-");
    ReportFile jsonFile = json == null || printsJson ? null : new ReportFile(json);
    Catalog catalog = Catalog.bundled();
    Runner runner = new Runner(new InProcess(catalog, limits.over(InProcess.DEFAULT_LIMITS)));
    List<Result> all = new ArrayList<>();
    for (Suite suite : chosenSuites(catalog)) {
      List<Result> results = runner.run(suite);
      all.addAll(results);
      if (!printsJson) {
        console.out().write(TextReport.ofSuite(suite, results));
      }
    }
    if (printsJson) {
      JsonReport.write(all, console.out());
    } else {
      console.out().write(TextReport.counts(all));
    }
    if (jsonFile != null) {
      jsonFile.write(out -> JsonReport.write(all, out));
    }
    return Status.FAILED.countIn(all) == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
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

  private boolean isChosen(Suite suite, Case testCase) {
    return (dialect == null || dialect.equals(testCase.dialect()))
        && (testCase.name().contains(filter) || suite.path().contains(filter));
  }
}
