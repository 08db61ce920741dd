package dev.patois.cli.options;

import dev.patois.cli.options.Usage.Given;
import dev.patois.json.Json;
import dev.patois.jvm.TextFiles;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options that set variables before a run. */
public final class VariableOptions {
  private final Given<List<String>> assignments;

  private final Given<List<Path>> files;

  public VariableOptions(Usage usage) {
    assignments =
        usage.options(
            "--var NAME=JSON",
            String.class,
            "Set a variable, such as n=2 or s='\"text\"'. Overrides --vars.");
    files =
        usage.options(
            "--vars FILE",
            Path.class,
            "Set a variable for each member of the JSON object in a file.");
  }

  public Map<String, @Nullable Object> values() {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Path file : files.get()) {
      Json.parse(TextFiles.read(file))
          .members()
          .forEach((name, value) -> values.put(name, value.plain()));
    }
    for (String assignment : assignments.get()) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new InputException("--var takes NAME=JSON, not " + Wording.quote(assignment));
      }
      String name = assignment.substring(0, equals);
      // Last in the map, it also wins over another spelling in a dialect that ignores case.
      values.remove(name);
      values.put(name, parse(name, assignment.substring(equals + 1)).plain());
    }
    return values;
  }

  private static Json parse(String name, String json) {
    try {
      return Json.parse(Source.of("--var " + name, json));
    } catch (InputException notJson) {
      throw new InputException(
          notJson.getMessage() + "\nA string needs its quotes: --var '" + name + "=\"text\"'");
    }
  }
}
