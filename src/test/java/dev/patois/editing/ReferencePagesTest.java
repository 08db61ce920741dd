package dev.patois.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.bundle.Bundle;
import dev.patois.jvm.Jvm;
import dev.patois.language.LanguageProvider;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each language has a page in {@code docs/reference}, whose tables and examples are true. */
class ReferencePagesTest {
  private static final String REGENERATE =
      "mvn test -Dtest=ReferencePagesTest -Dpatois.regenerate=true";
  private static final Pattern SECTION =
      Pattern.compile("(?s)<!-- generated: ([a-z-]+) -->\n.*?<!-- end -->");
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "(?s)```([a-z0-9-]+)\n(.*?)```\n(?:```input\n(.*?)```\n)?(?:```output\n(.*?)```\n)?");

  /** Methods that more types than this share are listed once. */
  private static final int FEW_TYPES = 3;

  /** A topic, and what the page says of it. */
  private record Row(Glossary.Topic topic, String since, String summary) {}

  static List<String> languages() {
    return Bundle.LANGUAGES.stream().map(LanguageProvider::name).toList();
  }

  private static Path pageOf(String language) {
    return Path.of("docs", "reference", language + ".md");
  }

  private static String read(String language) throws IOException {
    return Files.readString(pageOf(language)).replace("\r\n", "\n");
  }

  @ParameterizedTest
  @MethodSource("languages")
  void theTablesMatchTheDeclarations(String language) throws IOException {
    Map<String, String> sections = sections(language);
    Set<String> unplaced = new HashSet<>(sections.keySet());
    String fresh =
        SECTION
            .matcher(read(language))
            .replaceAll(
                old -> {
                  unplaced.remove(old.group(1));
                  return Matcher.quoteReplacement(
                      "<!-- generated: "
                          + old.group(1)
                          + " -->\n"
                          + sections.get(old.group(1))
                          + "<!-- end -->");
                });
    assertEquals(Set.of(), unplaced, "the page has no place for these");
    if (Boolean.getBoolean("patois.regenerate")) {
      Files.writeString(pageOf(language), fresh);
    }
    assertTrue(
        read(language).equals(fresh),
        pageOf(language) + " is stale. Regenerate it with: " + REGENERATE);
  }

  @ParameterizedTest
  @MethodSource("languages")
  void everyExamplePrintsWhatThePageShows(String language) throws IOException {
    List<MatchResult> examples = EXAMPLE.matcher(read(language)).results().toList();
    assertFalse(examples.isEmpty());
    for (MatchResult example : examples) {
      StringWriter out = new StringWriter();
      String input = Objects.requireNonNullElse(example.group(3), "");
      Jvm.catalog()
          .language(example.group(1))
          .compileProgram(Source.of(language + ".md", example.group(2)), Limits.DEFAULT)
          .run(
              Environment.EMPTY
                  .withOutput(out)
                  .withInput(new BufferedReader(new StringReader(input))));
      assertEquals(example.group(4), out.toString(), example.group(2));
    }
  }

  private static Map<String, String> sections(String language) {
    Map<String, List<Row>> plain = new HashMap<>();
    Map<String, List<Row>> byType =
        new TreeMap<>(
            Comparator.comparing((String title) -> title.contains(","))
                .thenComparing(Comparator.naturalOrder()));
    for (Row row : rows(language)) {
      List<String> types = row.topic.types();
      if (types.isEmpty()) {
        plain
            .computeIfAbsent(
                row.topic.isBuiltin() ? "built-ins" : "statements", key -> new ArrayList<>())
            .add(row);
      }
      for (String title : types.size() > FEW_TYPES ? List.of(String.join(", ", types)) : types) {
        byType.computeIfAbsent(title, key -> new ArrayList<>()).add(row);
      }
    }
    Map<String, String> sections = new HashMap<>();
    plain.forEach((name, rows) -> sections.put(name, table(rows)));
    byType.forEach(
        (title, rows) -> {
          rows.sort(Comparator.comparing(row -> row.topic.usage()));
          sections.merge(
              "methods",
              (sections.containsKey("methods") ? "" : "\n") + "### " + title + "\n" + table(rows),
              String::concat);
        });
    return sections;
  }

  /** The usual dialect's topics, and then those that each variant adds or changes. */
  private static List<Row> rows(String language) {
    Map<List<String>, Row> rows = new LinkedHashMap<>();
    for (String dialect : Jvm.catalog().language(language).provider().dialects()) {
      for (Glossary.Topic topic : new Glossary(Jvm.catalog().language(dialect)).topics()) {
        assertFalse(topic.summary().isBlank(), topic.usage() + " has no summary");
        List<String> fresh =
            topic.types().stream()
                .filter(
                    type ->
                        rows.values().stream()
                            .noneMatch(
                                row ->
                                    row.topic.types().contains(type)
                                        && row.topic.usage().equals(topic.usage())
                                        && row.topic.summary().equals(topic.summary())))
                .toList();
        if (topic.types().isEmpty() || !fresh.isEmpty()) {
          Glossary.Topic added =
              new Glossary.Topic(
                  topic.role(),
                  topic.usage(),
                  topic.summary(),
                  topic.parameters(),
                  topic.words(),
                  fresh,
                  topic.isBuiltin());
          String since = dialect.equals(language) ? "" : "From `" + dialect + "` on. ";
          String summary = fresh.isEmpty() ? topic.description() : topic.summary();
          rows.putIfAbsent(
              List.of(topic.usage(), topic.summary(), fresh.toString()),
              new Row(added, since, summary));
        }
      }
    }
    return List.copyOf(rows.values());
  }

  /** What holds for every row is said once, above them. */
  private static String table(List<Row> rows) {
    String shared = rows.stream().map(Row::since).distinct().count() == 1 ? rows.get(0).since : "";
    StringBuilder table = new StringBuilder(shared.isEmpty() ? "" : "\n" + shared.strip() + "\n");
    table.append("\n| Written | Does |\n|---|---|\n");
    for (Row row : rows) {
      String does =
          row.since.substring(shared.length()) + row.summary.replaceAll("[|<*]", "\\\\$0");
      table.append("| `%s` | %s |\n".formatted(row.topic.usage().replace("|", "\\|"), does));
    }
    return table + "\n";
  }
}
