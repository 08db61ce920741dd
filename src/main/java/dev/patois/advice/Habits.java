package dev.patois.advice;

import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Spellings that other languages have, each known by a pattern on the line of an error. A pattern
 * sees the inside of a string as underscores and a line comment as nothing, and counts only if it
 * reaches the error. In the texts that go with it, {@code $1} is what its first group matched.
 */
public final class Habits implements Remedy {
  /** Only so much of a long line is looked at, on each side of the error. */
  private static final int REACH = 160;

  /** Makes the edits for a habit that takes more than one. */
  public interface Rewriting {
    List<Edit> edits(Span matched, String replacement);
  }

  private record Habit(
      Pattern pattern,
      String message,
      String help,
      @Nullable String replacement,
      Rewriting rewriting) {}

  private final List<Habit> habits = new ArrayList<>();
  private final String lineComment;
  private boolean keepsPlaces;

  public Habits(String lineComment) {
    this.lineComment = lineComment;
  }

  /** Leaves each error at the token that the parser refused, and not at the start of its habit. */
  public Habits keepingPlaces() {
    keepsPlaces = true;
    return this;
  }

  /** A habit that takes a person to mend. An empty message keeps the parser's. */
  public Habits add(String pattern, String message, String help) {
    return add(pattern, message, help, null);
  }

  public Habits add(String pattern, String message, String help, @Nullable String replacement) {
    return add(
        pattern, message, help, replacement, (matched, text) -> List.of(new Edit(matched, text)));
  }

  public Habits add(
      String pattern,
      String message,
      String help,
      @Nullable String replacement,
      Rewriting rewriting) {
    habits.add(
        new Habit(
            Pattern.compile(pattern, Pattern.CASE_INSENSITIVE),
            message,
            help,
            replacement,
            rewriting));
    return this;
  }

  /** These habits on the line before the error, which the parser may have read on from. */
  public Remedy onLineBefore() {
    return scene ->
        scene.startsLine(0) && !scene.is(-1, "EOF") && !";{}".contains(scene.text(-1))
            ? at(scene, scene.after(-1), false)
            : List.of();
  }

  @Override
  public List<Cure> cures(Scene scene) {
    return at(scene, scene.error().span(), false);
  }

  /**
   * The habits anywhere before a place on its line, for a line that was misread but not refused.
   */
  public List<Cure> before(Scene scene, Span place) {
    return at(scene, place, true);
  }

  private List<Cure> at(Scene scene, Span place, boolean isAnywhere) {
    Source source = scene.source();
    int from = Math.max(source.startOfLine(place.line()), place.start() - REACH);
    String line =
        source.text().substring(from, Math.min(Layout.endOfLine(place), place.start() + REACH));
    String code = masked(line);
    int error = Math.min(place.start() - from, code.length());
    List<Cure> cures = new ArrayList<>();
    for (Habit habit : habits) {
      Matcher match = habit.pattern.matcher(code);
      while (match.find() && match.start() <= error) {
        if (isAnywhere || match.end() >= error || code.substring(match.end(), error).isBlank()) {
          Span matched = source.span(from + match.start(), from + match.end());
          cures.add(cure(scene, habit, matched, template -> filled(template, match, line), place));
          break;
        }
      }
    }
    return cures;
  }

  private Cure cure(
      Scene scene, Habit habit, Span matched, UnaryOperator<String> fill, Span error) {
    Diagnostic raw = scene.error();
    List<Edit> edits =
        habit.replacement == null
            ? List.of()
            : habit.rewriting.edits(matched, fill.apply(habit.replacement));
    int blanks = matched.text().length() - matched.text().stripLeading().length();
    Span place = scene.source().span(matched.start() + blanks, matched.end());
    boolean keeps = habit.message.isEmpty();
    Diagnostic report =
        Cure.report(
            keeps || keepsPlaces ? error : place,
            keeps ? raw.message() : fill.apply(habit.message),
            fill.apply(habit.help),
            edits.toArray(new Edit[0]));
    // All of a replacement stands for its first character, so an error inside it is no progress.
    return new Cure(
        report,
        Cure.Trust.SURE,
        Math.max(matched.start(), Math.min(error.start(), matched.end()) - 1)
            - (matched.end() == matched.start() ? 1 : 0));
  }

  private static String filled(String template, Matcher match, String line) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      int group =
          template.charAt(i) == '$' && i + 1 < template.length()
              ? template.charAt(i + 1) - '0'
              : -1;
      if (group >= 0 && group <= match.groupCount()) {
        text.append(
            match.start(group) < 0 ? "" : line.substring(match.start(group), match.end(group)));
        i++;
      } else {
        text.append(template.charAt(i));
      }
    }
    return text.toString();
  }

  private String masked(String line) {
    StringBuilder code = new StringBuilder();
    boolean isQuoted = false;
    for (int i = 0; i < line.length() && (isQuoted || !line.startsWith(lineComment, i)); i++) {
      char next = line.charAt(i);
      isQuoted ^= next == '"';
      // To a pattern, every letter is a word character.
      boolean isHidden = next != '"' && (isQuoted || Character.isISOControl(next) && next != '\t');
      code.append(isHidden ? '_' : next > 127 && Character.isLetter(next) ? 'x' : next);
    }
    return code.toString().stripTrailing();
  }
}
