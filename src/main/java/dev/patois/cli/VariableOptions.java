package dev.patois.cli;

import dev.patois.json.Json;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.TextFiles;
import dev.patois.source.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set variables before a run. */
final class VariableOptions {
  @Option(
      names = "--var",
      paramLabel = "NAME=JSON",
      description = "Set a variable, such as n=2 or s='\"text\"'. Overrides --vars.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--vars",
      paramLabel = "FILE",
      description = "Set a variable for each member of the JSON object in a file.")
  private List<Path> files = new ArrayList<>();

  Map<String, @Nullable Object> values() {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Path file : files) {
      Json.parse(TextFiles.read(file))
          .members()
          .forEach((name, value) -> values.put(name, value.plain()));
    }
    for (String assignment : assignments) {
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
