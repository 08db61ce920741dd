package dev.patois.inspect;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.patois.ast.Program;
import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.outcome.Outcome;
import dev.patois.runtime.host.Environment;
import dev.patois.source.Failure;
import dev.patois.source.Kind;
import dev.patois.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One tree, evaluated under the modules of every dialect. */
public final class Comparison {
  private record Row(String dialect, Attempt attempt) {}

  private final List<Row> rows = new ArrayList<>();

  private Comparison() {}

  /**
   * Parses with the language's grammar, and keeps its library and names for every run. A language
   * that is not one of the catalog's gets a row of its own. A syntax error is a {@link Failure}.
   */
  public static Comparison of(Language language, Source source, Environment environment) {
    Program program = language.syntax().formula(source, environment.limits()).whole();
    Catalog catalog = language.catalog();
    Map<String, Language> languages = ownRow(language);
    for (String other : catalog.names()) {
      languages.put(other, language.withSemanticsOf(catalog.language(other)));
    }
    Comparison comparison = new Comparison();
    languages.forEach(
        (dialect, each) ->
            comparison.rows.add(
                new Row(
                    dialect, Attempt.of(given -> each.compile(program).run(given), environment))));
    return comparison;
  }

  /** A row for a language that is not one of the catalog's, or else none. */
  static Map<String, Language> ownRow(Language language) {
    Catalog catalog = language.catalog();
    Map<String, Language> languages = new LinkedHashMap<>();
    String name = language.name();
    if (!catalog.names().contains(name)) {
      languages.put(name, language);
    } else if (!catalog.descriptor(name).modules().equals(language.descriptor().modules())) {
      languages.put(name + " (as given)", language);
    }
    return languages;
  }

  /** An aligned table. It has a column for what was printed only if something was. */
  public String text(Palette palette) {
    boolean printed = rows.stream().anyMatch(row -> row.attempt.outcome().stdout() != null);
    Columns table = new Columns();
    table.add(
        palette.heading("dialect"),
        palette.heading("type"),
        palette.heading("value"),
        palette.heading(printed ? "printed" : ""));
    for (Row row : rows) {
      Outcome outcome = row.attempt.outcome();
      Kind error = outcome.error();
      table.add(
          cell(row.dialect),
          error == null ? cell(outcome.type()) : palette.error(error.label() + " error"),
          error == null
              ? palette.value(cell(outcome.text()))
              : palette.error(cell(outcome.message())),
          cell(outcome.stdout()));
    }
    return table.text("");
  }

  private static String cell(@Nullable String text) {
    return text == null ? "" : OneLine.escaped(text);
  }

  public String json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode results = json.putArray("results");
    rows.forEach(row -> row.attempt.addTo(results.addObject().put("dialect", row.dialect)));
    return json.toString();
  }
}
