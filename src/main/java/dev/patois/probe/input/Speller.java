package dev.patois.probe.input;

import dev.patois.conformance.suite.Case;
import dev.patois.engine.Language;
import dev.patois.language.Phrases;
import dev.patois.language.Samples;
import dev.patois.outcome.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes terms as cases: with their names, the statements that define those, and a print. */
public final class Speller {
  private static final Pattern NAME = Pattern.compile("<([a-zA-Z])>");

  private final String dialect;
  private final Phrases phrases;
  private final Samples samples;
  private final Map<String, String> definitions;
  private final Map<String, Object> variables;

  /** A statement that prints <code>{expr}</code>, and that others like it may follow. */
  private final @Nullable String print;

  /** The descriptor's program that prints, which may be of use only on its own. */
  private final @Nullable String printAlone;

  Speller(String dialect, Language language, Function<Case, Outcome> patois) {
    this.dialect = dialect;
    this.phrases = language.provider().phrases();
    this.samples = phrases.samples();
    this.definitions = samples.definitions();
    this.variables = samples.variables();
    this.printAlone = language.descriptor().print();
    String spoken = phrases.program(List.of(phrases.print("{expr}")));
    this.print =
        Stream.concat(Stream.ofNullable(printAlone), Stream.of(spoken))
            .filter(candidate -> canRepeat(candidate.replace("{expr}", "7"), patois))
            .findFirst()
            .orElse(null);
  }

  private boolean canRepeat(String statement, Function<Case, Outcome> patois) {
    Outcome twice = patois.apply(program(phrases.script(statement + statement)));
    return twice.error() == null
        && String.valueOf(twice.stdout()).lines().count() == 2
        && String.valueOf(twice.stdout()).contains("7");
  }

  Samples samples() {
    return samples;
  }

  public boolean canPrint() {
    return print != null || printAlone != null;
  }

  public boolean canJoin(Term term) {
    return print != null && term.form().sort() != TermForm.Sort.FILE;
  }

  /** The plainest case for a term: an expression, unless something must be defined first. */
  public Case asCase(Term term) {
    String text = term.text(samples);
    Map<String, @Nullable Object> given = new LinkedHashMap<>();
    names(text).stream()
        .filter(variables::containsKey)
        .forEach(name -> given.put(name, variables.get(name)));
    boolean isProgram = !term.form().isExpression() || !preamble(text).isEmpty();
    String source = named(isProgram ? whole(term, preamble(text) + shown(term, text)) : text, "");
    return new Case(
        "probe", dialect, source, isProgram, given, "", List.of(), null, Outcome.NOTHING);
  }

  /**
   * Statements that need no variables from outside, and that print what the term gives.
   *
   * @param suffix what keeps the names apart from those of other terms in the program
   * @throws IllegalArgumentException if a variable cannot be spelled
   */
  public String statements(Term term, String suffix) {
    String text = term.text(samples);
    List<String> assignments =
        names(text).stream()
            .filter(variables::containsKey)
            .map(name -> phrases.assign(name + suffix, variables.get(name)))
            .toList();
    return (assignments.isEmpty() ? "" : phrases.program(assignments))
        + named(preamble(text) + shown(term, text), suffix);
  }

  /** The program of one term's statements, or of those of several that {@link #canJoin}. */
  public Case asProgram(Term first, String statements) {
    return program(whole(first, statements));
  }

  /** The term as a reader would want it: with no print, and no function around it. */
  public String display(Term term) {
    String text = term.text(samples);
    return named(preamble(text) + text, "").stripTrailing();
  }

  private Case program(String source) {
    return new Case("probe", dialect, source, true, Map.of(), "", List.of(), null, Outcome.NOTHING);
  }

  private String whole(Term term, String statements) {
    boolean isWhole =
        term.form().sort() == TermForm.Sort.FILE || (print == null && term.form().isExpression());
    return isWhole ? statements : phrases.script(statements);
  }

  private String shown(Term term, String text) {
    String statement = print == null ? printAlone : print;
    return term.form().isExpression() && statement != null
        ? statement.replace("{expr}", text)
        : text + "\n";
  }

  private String preamble(String text) {
    StringBuilder preamble = new StringBuilder();
    for (String name : names(text)) {
      if (definitions.containsKey(name)) {
        preamble.append(definitions.get(name)).append('\n');
      }
    }
    return preamble.toString();
  }

  private static List<String> names(String text) {
    return text.indexOf('>') < 0
        ? List.of()
        : NAME.matcher(text).results().map(found -> found.group(1)).distinct().toList();
  }

  private static String named(String text, String suffix) {
    return text.indexOf('>') < 0 ? text : NAME.matcher(text).replaceAll("$1" + suffix);
  }
}
