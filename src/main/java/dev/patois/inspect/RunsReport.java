package dev.patois.inspect;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.patois.inspect.ProgramRuns.Group;
import dev.patois.outcome.Outcome;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shows which runs of a program agree, and where the outputs of the others part. */
public final class RunsReport {
  private static final int LINES_SHOWN = 10;

  /** How much of a long line is shown in front of the place where it differs. */
  private static final int LEAD = 20;

  /** An offset at which outputs that are the same so far are not. */
  private record Fork(List<Group> groups, int offset) {
    String common() {
      return groups.get(0).printed().substring(0, offset);
    }

    long line() {
      return common().chars().filter(character -> character == '\n').count() + 1;
    }

    int lineStart() {
      return common().lastIndexOf('\n') + 1;
    }

    int column() {
      return common().codePointCount(lineStart(), offset) + 1;
    }
  }

  private final ProgramRuns runs;
  private final List<Fork> forks = new ArrayList<>();

  public RunsReport(ProgramRuns runs) {
    this.runs = runs;
    findForks(runs.groups());
  }

  /** Groups that have the same line at one fork may part at a later one. */
  private void findForks(List<Group> groups) {
    if (groups.stream().map(Group::printed).distinct().count() < 2) {
      return;
    }
    String first = groups.get(0).printed();
    int offset = 0;
    while (allHave(groups, first, offset)) {
      offset++;
    }
    boolean splitsPair = offset > 0 && Character.isHighSurrogate(first.charAt(offset - 1));
    Fork fork = new Fork(groups, splitsPair ? offset - 1 : offset);
    forks.add(fork);
    Map<String, List<Group>> byLine = new LinkedHashMap<>();
    for (Group group : groups) {
      String rest = restOfLine(group, fork.offset);
      byLine.computeIfAbsent(rest, key -> new ArrayList<>()).add(group);
    }
    byLine.values().forEach(this::findForks);
  }

  private static boolean allHave(List<Group> groups, String first, int offset) {
    for (Group group : groups) {
      String printed = group.printed();
      if (offset >= printed.length() || printed.charAt(offset) != first.charAt(offset)) {
        return false;
      }
    }
    return true;
  }

  /** It includes the line break, if there is one. */
  private static String restOfLine(Group group, int offset) {
    int end = group.printed().indexOf('\n', offset);
    return group.printed().substring(offset, end < 0 ? group.printed().length() : end + 1);
  }

  public String text(Palette palette) {
    List<String> parts = new ArrayList<>();
    runs.groups().forEach(group -> parts.add(summary(group, palette)));
    Map<String, List<String>> byError = new LinkedHashMap<>();
    runs.refusals()
        .forEach(
            (name, error) ->
                byError.computeIfAbsent(error.toString(), key -> new ArrayList<>()).add(name));
    byError.forEach(
        (error, names) ->
            parts.add(
                heading(String.join(", ", names), palette)
                    + " cannot parse it\n  "
                    + palette.error(OneLine.escaped(error))
                    + "\n"));
    forks.forEach(fork -> parts.add(fork(fork, palette)));
    if (forks.isEmpty()) {
      parts.add(verdict());
    }
    return String.join("\n", parts);
  }

  private String verdict() {
    if (runs.groups().size() > 1) {
      return "The outputs are the same, but the runs end differently.\n";
    }
    int count = runs.attempts().size();
    return count == 1
        ? "No other dialect can parse it.\n"
        : "The " + count + " dialects that can parse it agree.\n";
  }

  private static String heading(String names, Palette palette) {
    return palette.heading(OneLine.escaped(names)) + ":";
  }

  private static String summary(Group group, Palette palette) {
    long count = group.printed().lines().count();
    StringBuilder text = new StringBuilder(heading(group.names(), palette));
    text.append(" printed ").append(count == 0 ? "nothing" : Wording.count(count, "line"));
    text.append(group.attempt().failed() ? ", and failed\n" : "\n");
    for (String line : group.printed().lines().limit(LINES_SHOWN).toList()) {
      text.append(("  | " + OneLine.escaped(OneLine.cut(line))).stripTrailing()).append('\n');
    }
    if (count > LINES_SHOWN) {
      text.append(palette.faint("  … " + Wording.count(count - LINES_SHOWN, "more line")))
          .append('\n');
    }
    if (group.attempt().failed()) {
      Outcome outcome = group.attempt().outcome();
      String error =
          group.attempt().errors().isEmpty()
              ? "limit error: " + outcome.message()
              : group.attempt().errors().get(0).toString();
      text.append("  ").append(palette.error(OneLine.escaped(error))).append('\n');
    }
    return text.toString();
  }

  private static String fork(Fork fork, Palette palette) {
    int hidden = fork.column() > OneLine.LONGEST - LEAD ? fork.column() - 1 - LEAD : 0;
    int from = fork.common().offsetByCodePoints(fork.lineStart(), hidden);
    Columns table = new Columns();
    for (Group group : fork.groups) {
      String line = restOfLine(group, from);
      String shown = OneLine.escaped(OneLine.cut(line.replace("\n", "")));
      String note = line.isBlank() ? "(a blank line)" : "";
      table.add(
          OneLine.escaped(group.names()),
          (hidden > 0 ? "…" : "") + palette.value(shown),
          palette.faint(line.endsWith("\n") ? note : "(the output ends)"));
    }
    return "The outputs first differ at line "
        + fork.line()
        + ", column "
        + fork.column()
        + ":\n"
        + table.text("  ");
  }

  public String json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode results = json.putArray("results");
    runs.attempts().forEach((name, run) -> run.addTo(results.addObject().put("dialect", name)));
    ArrayNode groups = json.putArray("groups");
    runs.groups().forEach(group -> group.dialects().forEach(groups.addArray()::add));
    ArrayNode differences = json.putArray("differences");
    for (Fork fork : forks) {
      ObjectNode place =
          differences.addObject().put("line", fork.line()).put("column", fork.column());
      ArrayNode among = place.putArray("dialects");
      fork.groups.forEach(group -> group.dialects().forEach(among::add));
    }
    return json.toString();
  }
}
