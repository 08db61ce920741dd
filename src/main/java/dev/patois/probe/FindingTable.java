package dev.patois.probe;

import dev.patois.conformance.Defect;
import dev.patois.conformance.InProcess;
import dev.patois.conformance.Reply;
import dev.patois.conformance.suite.JsonText;
import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.inspect.Columns;
import dev.patois.outcome.Outcome;
import dev.patois.probe.input.Reference;
import dev.patois.probe.input.Term;
import dev.patois.probe.rival.Trial;
import dev.patois.semantics.SemanticsModule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The findings for an implementer: a row for each, and then what there is to know about it. */
final class FindingTable {
  private static final int LONGEST_INPUT = 40;
  private static final int LONGEST_RESULT = 26;
  private static final int LONGEST_NOTE = 300;
  private static final String INDENT = "     ";

  private final Reference reference;
  private final String ourSide;
  private final String otherSide;

  /** The language's other dialects, one of which an outside implementation may be following. */
  private final Map<String, InProcess> siblings = new LinkedHashMap<>();

  FindingTable(Reference reference, String otherSide, boolean isOutside) {
    this.reference = reference;
    Language language = reference.language();
    this.ourSide = reference.title();
    this.otherSide = otherSide;
    Catalog catalog = language.catalog();
    for (String name : isOutside ? catalog.names() : List.<String>of()) {
      if (!name.equals(ourSide)
          && catalog.descriptor(name).grammar().equals(language.descriptor().grammar())) {
        siblings.put(name, Reference.evaluator(catalog.language(name)));
      }
    }
  }

  String of(List<Finding> findings) {
    Columns table = new Columns();
    table.add("#", "input", ourSide, otherSide, "module", "others");
    StringBuilder notes = new StringBuilder();
    int number = 0;
    for (Finding finding : findings) {
      Trial trial = finding.example;
      table.add(
          Integer.toString(++number),
          cut(oneLine(trial.term()), LONGEST_INPUT),
          cut(inBrief(Reply.of(trial.ours()), trial), LONGEST_RESULT),
          cut(inBrief(trial.theirs(), trial), LONGEST_RESULT),
          finding.cause.module(),
          Long.toString(finding.count - 1));
      String heading = finding.cause.module() + ": " + finding.cause.rule();
      notes.append(String.format(Locale.ROOT, "%3d. %s\n", number, legible(heading)));
      notes(finding).forEach(line -> notes.append(INDENT).append(legible(line)).append('\n'));
    }
    return table.text("") + "\n" + notes + "\n";
  }

  private List<String> notes(Finding finding) {
    Trial trial = finding.example;
    List<String> lines = new ArrayList<>();
    for (SemanticsModule module : reference.language().catalog().modules()) {
      if (module.name().equals(finding.cause.module()) && !module.summary().isEmpty()) {
        boolean isOurs = reference.language().descriptor().modules().contains(module.name());
        lines.add("The rule in " + (isOurs ? ourSide : otherSide) + ": " + module.summary());
      }
    }
    if (oneLine(trial.term()).length() > LONGEST_INPUT) {
      source(trial.term()).lines().forEach(line -> lines.add(("| " + line).stripTrailing()));
    }
    addResult(lines, ourSide, Reply.of(trial.ours()), trial);
    addResult(lines, otherSide, trial.theirs(), trial);
    siblings.entrySet().stream()
        .filter(sibling -> agrees(sibling.getValue(), trial))
        .findFirst()
        .ifPresent(
            sibling ->
                lines.add(
                    "The dialect " + sibling.getKey() + " agrees with " + otherSide + " here."));
    List<String> others =
        finding.others.stream()
            .map(this::oneLine)
            .filter(text -> text.length() <= LONGEST_INPUT)
            .toList();
    if (!others.isEmpty()) {
      lines.add("Likewise: " + String.join("    ", others));
    }
    return lines;
  }

  private static boolean agrees(InProcess sibling, Trial trial) {
    Outcome outcome = sibling.replySafely(trial.input()).outcome();
    return trial.theirs().meets(Reference.expectation(outcome, trial.input().isProgram()));
  }

  /** A result is repeated only if the table had no room for all of it. */
  private static void addResult(List<String> lines, String side, Reply reply, Trial trial) {
    String full = inFull(reply, trial);
    if (!full.equals(cut(inBrief(reply, trial), LONGEST_RESULT))) {
      lines.add(side + ": " + cut(full, LONGEST_NOTE));
    }
  }

  static String inFull(Reply reply, Trial trial) {
    String message = reply.outcome().message();
    return inBrief(reply, trial)
        + (message == null ? "" : ": " + message.replaceAll("\\s*\\R\\s*", " "));
  }

  private static String inBrief(Reply reply, Trial trial) {
    Outcome outcome = reply.outcome();
    String printed = Objects.requireNonNullElse(outcome.stdout(), "");
    List<String> parts = new ArrayList<>();
    if (!printed.isEmpty()) {
      boolean isLine = printed.endsWith("\n") && trial.input().isProgram();
      String output =
          isLine ? plainly(printed.substring(0, printed.length() - 1)) : JsonText.line(printed);
      parts.add(trial.input().isProgram() ? output : "prints " + output);
    }
    if (reply.defect() != null && reply.defect() != Defect.WRONG) {
      parts.add(reply.defect().label());
    } else if (outcome.error() != null) {
      parts.add(outcome.error().label() + " error");
    } else if (outcome.text() != null && !trial.input().isProgram()) {
      parts.add(
          plainly(outcome.text()) + (outcome.type() == null ? "" : " (" + outcome.type() + ")"));
    }
    return parts.isEmpty() ? "(nothing)" : String.join(", then ", parts);
  }

  /** Quotes only what would be hard to see without. */
  private static String plainly(String text) {
    return text.isEmpty() || !text.equals(text.strip()) || !text.equals(legible(text))
        ? JsonText.line(text)
        : text;
  }

  private String source(Term term) {
    Map<String, @Nullable Object> variables = reference.speller().asCase(term).variables();
    String given =
        variables.entrySet().stream()
            .map(
                each ->
                    each.getKey() + "=" + JsonText.line(Objects.requireNonNull(each.getValue())))
            .collect(Collectors.joining(", ", " where ", ""));
    return reference.speller().display(term) + (variables.isEmpty() ? "" : given);
  }

  private String oneLine(Term term) {
    return source(term).replace("\n", "⏎");
  }

  /** Another implementation's words must not steer the terminal. */
  private static String legible(String text) {
    return text.replaceAll("\\p{Cc}", "\uFFFD");
  }

  private static String cut(String text, int most) {
    String line = legible(text);
    return line.codePointCount(0, line.length()) <= most
        ? line
        : line.substring(0, line.offsetByCodePoints(0, most - 1)) + "…";
  }
}
