package dev.patois.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Implementations of a few lines of shell, which start far sooner than a JVM. */
public final class StandIn {
  private StandIn() {}

  /** The command line that runs a script, which is written to the folder. */
  public static String shell(Path folder, String script) throws IOException {
    return "sh '"
        + Files.writeString(Files.createTempFile(folder, "stand-in", ".sh"), script)
        + "'";
  }

  /** A suite in Rockstar, of cases in which an apostrophe stands for a double quote. */
  public static String suite(Path folder, String... cases) throws IOException {
    List<String> named = new ArrayList<>();
    for (String keys : cases) {
      named.add("{'name': '" + named.size() + "', " + keys + "}");
    }
    String json = "{'format': 1, 'dialect': 'rockstar', 'cases': " + named + "}";
    return Files.writeString(folder.resolve("suite.json"), json.replace('\'', '"')).toString();
  }

  /** The JSON report of a conformance run. */
  public static JsonNode report(String suite, String... options) throws IOException {
    List<String> words = new ArrayList<>(List.of("conformance", suite, "--json", "-"));
    words.addAll(List.of(options));
    return new ObjectMapper().readTree(CommandRun.patois(words.toArray(String[]::new)).out());
  }

  /** What became of each case: how it failed, or else its status. */
  public static String verdicts(JsonNode report) {
    List<String> verdicts = new ArrayList<>();
    for (JsonNode each : report.get("cases")) {
      verdicts.add(each.get(each.has("failure") ? "failure" : "status").asText());
    }
    return String.join(" ", verdicts);
  }
}
