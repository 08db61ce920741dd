package dev.patois.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes a first corpus from the examples and suites. It loads none of the product's classes, since
 * Jazzer instruments a class as it loads.
 */
final class Seeds {
  /** A quoted literal of a grammar that libFuzzer's dictionary can hold without escapes. */
  private static final Pattern LITERAL = Pattern.compile("'([!-~&&[^'\"\\\\]]+)'");

  private Seeds() {}

  /** The bundled dialects of a grammar, whose names all start with its name. */
  static List<String> dialects(String grammar) throws IOException {
    return filesNamedAfter(grammar, "dialects").stream()
        .map(file -> file.getFileName().toString().replace(".json", ""))
        .toList();
  }

  static void write(String grammar, Path corpus) throws IOException {
    List<String> dialects = dialects(grammar);
    ObjectMapper json = new ObjectMapper();
    for (Path suite : filesNamedAfter(grammar, "conformance")) {
      int dialect = dialects.indexOf(suite.getParent().getFileName().toString());
      for (JsonNode test : json.readTree(suite.toFile()).path("cases")) {
        Entry entry = test.has("program") ? Entry.PROGRAM : Entry.FORMULA;
        JsonNode source = test.required(entry == Entry.PROGRAM ? "program" : "expr");
        save(corpus, text(source).getBytes(UTF_8), entry.choice(dialect));
      }
    }
    for (Path example : filesNamedAfter(grammar, "examples")) {
      save(corpus, Files.readAllBytes(example), Entry.FILE.choice(dialects.indexOf(grammar)));
    }
    // The workloads have loops, calls and large arguments, which the suites' short cases seldom do.
    List<String> extensions =
        json.readTree(Path.of("dialects", grammar + ".json").toFile())
            .path("extensions")
            .valueStream()
            .map(JsonNode::asText)
            .toList();
    try (Stream<Path> workloads = Files.list(Path.of("src", "bench", "workloads"))) {
      for (Path file : workloads.toList()) {
        if (extensions.stream().anyMatch(file.toString()::endsWith)) {
          save(corpus, Files.readAllBytes(file), Entry.FILE.choice(dialects.indexOf(grammar)));
        }
      }
    }
  }

  /** ANTLR's lexers run from tables, so coverage alone would never lead to a keyword. */
  static void writeDictionary(String grammar, Path dictionary) throws IOException {
    Set<String> words = new TreeSet<>();
    for (Path file : filesNamedAfter(grammar, "grammar")) {
      LITERAL
          .matcher(Files.readString(file))
          .results()
          .forEach(literal -> words.add('"' + literal.group(1) + '"'));
    }
    Files.write(dictionary, words);
  }

  /** A suite gives a source as one string, or as its lines. */
  private static String text(JsonNode source) {
    return source.isArray()
        ? String.join("\n", source.valueStream().map(JsonNode::asText).toList())
        : source.asText();
  }

  private static void save(Path corpus, byte[] source, byte choice) throws IOException {
    byte[] input = Arrays.copyOf(source, source.length + 1);
    input[source.length] = choice;
    Files.write(corpus.resolve("seed-" + Integer.toHexString(Arrays.hashCode(input))), input);
  }

  private static List<Path> filesNamedAfter(String grammar, String folder) throws IOException {
    Path root = Path.of(folder);
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> isNamedAfter(grammar, root.relativize(file).toString()))
          .sorted()
          .toList();
    }
  }

  /** A digit after the grammar's name makes it another version's. */
  private static boolean isNamedAfter(String grammar, String path) {
    return path.toLowerCase(Locale.ROOT)
        .replace("-", "")
        .matches(Pattern.quote(grammar.replace("-", "")) + "\\D.*");
  }
}
