package dev.patois.cli.commands;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.patois.cli.console.Console;
import dev.patois.cli.console.Errors;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.DialectOptions;
import dev.patois.cli.options.EncodingOptions;
import dev.patois.cli.options.Given;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.MigrationOptions;
import dev.patois.cli.options.SourceFile;
import dev.patois.engine.Review;
import dev.patois.inspect.ChangeReport;
import dev.patois.jvm.Folders;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.InputException;
import dev.patois.source.Remark;
import dev.patois.source.Warning;
import dev.patois.versions.Change;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** {@code patois check}. */
public final class CheckCommand extends Subcommand {
  private final DialectOptions dialect = new DialectOptions(usage);
  private final LimitOptions limitOptions = new LimitOptions(usage);
  private final EncodingOptions encoding = new EncodingOptions(usage);
  private final MigrationOptions migration = new MigrationOptions(usage, dialect);

  private final Given<Boolean> json =
      usage.flag("--json", "Print the errors and warnings as JSON.");
  private final Given<Boolean> strict = usage.flag("--strict", "Fail if there is a warning.");

  private final Given<List<Path>> paths =
      usage.parameters("PATH", "1..*", Path.class, "Files and folders; - is standard input.");

  public CheckCommand() {
    usage
        .description("Report every syntax error, warn of likely mistakes, and run nothing.")
        .examples(
            "  patois check song.rock scripts/",
            "  patois check --strict game.betty",
            "  patois check my-game",
            "  patois check --from rockstar-1 song.rock",
            "  patois check --json -d piklib-rex scenes/");
  }

  @Override
  public int run(Console console) throws IOException {
    Limits limits = limitOptions.limits();
    List<Diagnostic> found = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    List<Change> changes = new ArrayList<>();
    Consumer<Warning> warn =
        warning -> {
          warnings.add(warning);
          console.report(json.get() ? "" : warning.render());
        };
    int status = ExitStatus.SUCCESS;
    CheckedGames games = new CheckedGames(dialect, limits, !migration.isGiven());
    List<Path> files = files(games);
    for (Remark remark : games.remarks()) {
      if (remark instanceof Warning warning) {
        warn.accept(warning);
      } else if (remark instanceof Diagnostic error) {
        found.add(error);
        console.report(json.get() ? "" : error.render());
      }
    }
    int checked = games.count();
    for (Path file : files) {
      try {
        SourceFile read =
            migration.isGiven()
                ? migration.read(file, encoding, limits, console)
                : SourceFile.read(file, dialect, encoding, limits, console, warn);
        checked++;
        Review review = Review.of(read.language(), read.source(), limits);
        found.addAll(review.errors());
        console.report(json.get() ? "" : read.render(review.errors(), limits));
        if (!migration.isGiven()) {
          review.warnings().forEach(warn);
        } else if (review.errors().isEmpty()) {
          changes.addAll(migration.changes(read.source(), limits, console, !json.get()));
        }
      } catch (Failure failure) {
        found.addAll(failure.diagnostics());
        console.report(json.get() ? "" : Errors.render(failure.diagnostics()));
      } catch (InputException unreadable) {
        status = ExitStatus.UNUSABLE;
        console.report(unreadable.getMessage() + "\n");
      }
    }
    if (json.get()) {
      writeJson(checked, found, warnings, changes, console.out());
    }
    boolean fails = !found.isEmpty() || !changes.isEmpty() || (strict.get() && !warnings.isEmpty());
    return Math.max(status, fails ? ExitStatus.FAILURE : ExitStatus.SUCCESS);
  }

  /** The files to check one by one. Those of a game are checked together, and left out. */
  private List<Path> files(CheckedGames games) {
    Predicate<String> isSource =
        migration.isGiven() ? migration.from().descriptor()::claims : dialect.sourceNames();
    List<Path> files = new ArrayList<>();
    for (Path path : paths.get()) {
      if (games.takeWhole(path)) {
        continue;
      }
      List<Path> inside = Files.isDirectory(path) ? Folders.search(path, isSource) : List.of(path);
      if (inside.isEmpty()) {
        throw new InputException(path + ": this folder holds no source files");
      }
      files.addAll(games.takeFrom(inside));
    }
    return files;
  }

  private void writeJson(
      int files, List<Diagnostic> errors, List<Warning> warnings, List<Change> changes, Writer out)
      throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.writeStartObject();
    json.writeNumberField("files", files);
    writeRemarks("diagnostics", errors, json);
    if (!warnings.isEmpty()) {
      writeRemarks("warnings", warnings, json);
    }
    if (migration.isGiven()) {
      ChangeReport.writeJson(changes, json);
    }
    json.writeEndObject();
    json.flush();
    out.write('\n');
  }

  private static void writeRemarks(String key, List<? extends Remark> remarks, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (Remark remark : remarks) {
      json.writeStartObject();
      json.writeStringField("file", remark.span().source().name());
      json.writeNumberField("line", remark.span().line());
      json.writeNumberField("column", remark.span().column());
      if (remark instanceof Diagnostic error) {
        json.writeStringField("error", error.kind().label());
      }
      json.writeStringField("message", remark.message());
      if (remark.help() != null) {
        json.writeStringField("help", remark.help());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
