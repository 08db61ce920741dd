package dev.patois.inspect;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.patois.engine.Language;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A dialect's modules and operator tables, for a terminal, a page or a program. */
public final class DialectReport {
  private final Language language;
  private final OperatorTables tables;

  public DialectReport(Language language) {
    this.language = language;
    this.tables = new OperatorTables(language.setup().semantics());
  }

  public String text(Palette palette) {
    StringBuilder out = new StringBuilder(palette.heading(language.name()));
    out.append(": ").append(language.descriptor().summary());
    out.append("\n\nModules, in order:\n")
        .append(Overview.moduleLines(language.modules(), palette));
    for (Map.Entry<List<OperatorTables.Row>, List<String>> group : groups().entrySet()) {
      Columns rows = new Columns();
      rows.add(headings(group.getKey()).stream().map(palette::faint).toArray(String[]::new));
      for (OperatorTables.Row row : group.getKey()) {
        rows.add(cells(row, palette).toArray(new String[0]));
      }
      String title = group.getValue().size() == 1 ? "Operator " : "Operators ";
      out.append('\n').append(palette.heading(title + String.join(" ", group.getValue())));
      out.append('\n').append(rows.text("  "));
    }
    return out.toString();
  }

  /** The operator tables as a section of a page. */
  public String markdown() {
    StringBuilder out = new StringBuilder("## " + language.name() + "\n");
    for (Map.Entry<List<OperatorTables.Row>, List<String>> group : groups().entrySet()) {
      List<String> headings = headings(group.getKey());
      out.append("\n### `").append(String.join("` `", group.getValue())).append("`\n\n");
      out.append(markdownRow(headings)).append("|---".repeat(headings.size())).append("|\n");
      group.getKey().forEach(row -> out.append(markdownRow(cells(row, Palette.PLAIN))));
    }
    return out.toString();
  }

  private static String markdownRow(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  public String json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    Overview.describe(language.descriptor(), json);
    Overview.addModules(language.modules(), json);
    ObjectNode operators = json.putObject("operators");
    for (Map.Entry<String, List<OperatorTables.Row>> table : tables.byOperator().entrySet()) {
      ArrayNode rows = operators.putArray(table.getKey());
      for (OperatorTables.Row row : table.getValue()) {
        ObjectNode rule = rows.addObject();
        row.left().forEach(rule.putArray("left")::add);
        row.right().forEach(rule.putArray("right")::add);
        row.modules().forEach(rule.putArray("modules")::add);
      }
    }
    return json.toString();
  }

  /** Operators whose tables are alike share one. */
  private Map<List<OperatorTables.Row>, List<String>> groups() {
    Map<List<OperatorTables.Row>, List<String>> groups = new LinkedHashMap<>();
    tables
        .byOperator()
        .forEach(
            (operator, rows) ->
                groups.computeIfAbsent(rows, key -> new ArrayList<>()).add(operator));
    return groups;
  }

  private static List<String> headings(List<OperatorTables.Row> rows) {
    return rows.get(0).right().isEmpty()
        ? List.of("Operand", "Module")
        : List.of("Left", "Right", "Module");
  }

  private List<String> cells(OperatorTables.Row row, Palette palette) {
    String left = tables.describe(row.left());
    String modules = palette.module(String.join(", then ", row.modules()));
    return row.right().isEmpty()
        ? List.of(left, modules)
        : List.of(left, tables.describe(row.right()), modules);
  }
}
