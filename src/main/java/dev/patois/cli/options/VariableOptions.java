package dev.patois.cli.options;

import dev.patois.json.Json;
import dev.patois.jvm.TextFiles;
import dev.patois.runtime.host.Layers;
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
    if (files.get().isEmpty() && assignments.get().isEmpty()) {
      return Map.of();
    }
    Layers layers = new Layers();
    for (Path file : files.get()) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      Json.parse(TextFiles.read(file))
          .members()
          .forEach((name, value) -> members.put(name, value.plain()));
      layers.add(members);
    }
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (String assignment : assignments.get()) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new InputException("--var takes NAME=JSON, not " + Wording.quote(assignment));
      }
      String name = assignment.substring(0, equals);
      values.put(name, parse(name, assignment.substring(equals + 1)).plain());
    }
    layers.add(values);
    return layers;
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
