package dev.patois.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.patois.runtime.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Folders;
import dev.patois.source.InputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code patois check}. */
@Command(
    description = "Report every syntax error, and run nothing.",
    footer = {"  patois check song.rock scripts/", "  patois check --json -d piklib-rex scenes/"})
final class CheckCommand extends Subcommand {
  @Mixin private DialectOptions dialect = new DialectOptions();
  @Mixin private LimitOptions limitOptions = new LimitOptions();
  @Mixin private EncodingOptions encoding = new EncodingOptions();

  @Option(names = "--json", description = "Print the errors as JSON.")
  private boolean json;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files and folders; - is standard input.")
  private List<Path> paths = new ArrayList<>();

  @Override
  int run(Console console) throws IOException {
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
        console.report(json ? "" : Errors.render(failure.diagnostics()));
      } catch (InputException unreadable) {
        status = ExitStatus.UNUSABLE;
        console.report(unreadable.getMessage() + "\n");
      }
    }
    if (json) {
      writeJson(checked, found, console.out());
    }
    return status;
  }

  private List<Path> files() {
    Predicate<String> isSource = dialect.sourceNames();
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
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
