package dev.patois.cli.options;

import dev.patois.cli.console.Console;
import dev.patois.conformance.Verdict;
import dev.patois.conformance.report.HtmlReport;
import dev.patois.conformance.report.JsonReport;
import dev.patois.conformance.report.JunitReport;
import dev.patois.source.InputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The reports of a conformance run, besides the one for people. */
public final class ReportOptions {
  private static final Path STANDARD_OUTPUT = Path.of("-");

  private interface Format {
    void write(List<Verdict> results, Writer out) throws IOException;
  }

  /** A report that was asked for. With no file, it is printed. */
  private record Request(Format format, @Nullable ReportFile file) {}

  private final Given<Path> json;

  private final Given<Path> junit;

  private final Given<Path> html;

  private final List<Request> requests = new ArrayList<>();
  private final Set<Path> taken = new HashSet<>();

  public ReportOptions(Usage usage) {
    json =
        usage.option(
            "--json FILE",
            Path.class,
            "Also write every case's outcome to a file; - prints only that report.");
    junit = usage.option("--junit FILE", Path.class, "Also write JUnit XML, for a CI server.");
    html =
        usage.option(
            "--html FILE", Path.class, "Also write one page with the pass rates and each failure.");
  }

  /** Checks every destination before the run. No report may replace the file {@code kept}. */
  public void prepare(@Nullable Path kept) {
    if (kept != null) {
      take(kept);
    }
    if (json.isPresent()) {
      request(json.get(), JsonReport::write);
    }
    if (junit.isPresent()) {
      request(junit.get(), JunitReport::write);
    }
    if (html.isPresent()) {
      request(html.get(), HtmlReport::write);
    }
  }

  public boolean takesStandardOutput() {
    return requests.stream().anyMatch(request -> request.file() == null);
  }

  public void write(List<Verdict> results, Console console) throws IOException {
    for (Request request : requests) {
      ReportFile file = request.file();
      if (file == null) {
        request.format().write(results, console.out());
      } else {
        file.write(out -> request.format().write(results, out));
      }
    }
  }

  private void request(Path path, Format format) {
    take(path);
    requests.add(new Request(format, path.equals(STANDARD_OUTPUT) ? null : new ReportFile(path)));
  }

  private void take(Path path) {
    if (!taken.add(path.toAbsolutePath().normalize())) {
      throw new InputException(path + ": two options name this file, and each needs its own");
    }
  }
}
