package dev.patois.cli.commands;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.patois.cli.console.Console;
import dev.patois.cli.console.Errors;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.DialectOptions;
import dev.patois.cli.options.EncodingOptions;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.SourceFile;
import dev.patois.cli.options.Usage.Given;
import dev.patois.jvm.Folders;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.InputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** {@code patois check}. */
public final class CheckCommand extends Subcommand {
  private final DialectOptions dialect = new DialectOptions(usage);
  private final LimitOptions limitOptions = new LimitOptions(usage);
  private final EncodingOptions encoding = new EncodingOptions(usage);

  private final Given<Boolean> json = usage.flag("--json", "Print the errors as JSON.");

  private final Given<List<Path>> paths =
      usage.parameters("PATH", "1..*", Path.class, "Files and folders; - is standard input.");

  public CheckCommand() {
    usage
        .description("Report every syntax error, and run nothing.")
        .examples(
            "  patois check song.rock scripts/", "  patois check --json -d piklib-rex scenes/");
  }

  @Override
  public int run(Console console) throws IOException {
    Limits limits = limitOptions.limits();
    List<Diagnostic> found = new ArrayList<>();
    int status = ExitStatus.SUCCESS;
    int checked = 0;
    for (Path file : files()) {
      try {
        SourceFile read = SourceFile.read(file, dialect, encoding, limits, console);
        checked++;
        read.language().compileProgram(read.source(), limits);
      } catch (Failure failure) {
        status = Math.max(status, ExitStatus.FAILURE);
        found.addAll(failure.diagnostics());
        console.report(json.get() ? "" : Errors.render(failure.diagnostics()));
      } catch (InputException unreadable) {
        status = ExitStatus.UNUSABLE;
        console.report(unreadable.getMessage() + "\n");
      }
    }
    if (json.get()) {
      writeJson(checked, found, console.out());
    }
    return status;
  }

  private List<Path> files() {
    Predicate<String> isSource = dialect.sourceNames();
    List<Path> files = new ArrayList<>();
    for (Path path : paths.get()) {
      List<Path> inside = Files.isDirectory(path) ? Folders.search(path, isSource) : List.of(path);
      if (inside.isEmpty()) {
        throw new InputException(path + ": this folder holds no source files");
      }
      files.addAll(inside);
    }
    return files;
  }

  private static void writeJson(int files, List<Diagnostic> diagnostics, Writer out)
      throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.writeStartObject();
    json.writeNumberField("files", files);
    json.writeArrayFieldStart("diagnostics");
    for (Diagnostic diagnostic : diagnostics) {
      json.writeStartObject();
      json.writeStringField("file", diagnostic.span().source().name());
      json.writeNumberField("line", diagnostic.span().line());
      json.writeNumberField("column", diagnostic.span().column());
      json.writeStringField("error", diagnostic.kind().label());
      json.writeStringField("message", diagnostic.message());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.flush();
    out.write('\n');
  }
}
