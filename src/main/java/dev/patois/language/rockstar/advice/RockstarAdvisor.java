package dev.patois.language.rockstar.advice;

import dev.patois.advice.Cure;
import dev.patois.advice.Habits;
import dev.patois.advice.Layout;
import dev.patois.advice.Mender;
import dev.patois.advice.Misspellings;
import dev.patois.advice.Omissions;
import dev.patois.advice.OpenQuotes;
import dev.patois.advice.RuntimeCures;
import dev.patois.advice.Scene;
import dev.patois.advice.UnsetNames;
import dev.patois.advice.Vocabulary;
import dev.patois.language.Advisor;
import dev.patois.language.Draft;
import dev.patois.language.Role;
import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The cures and warnings of one version of Rockstar. */
public final class RockstarAdvisor implements Advisor {
  private static final String ONE_WORD =
      "use one word after the article, or capitals and no article, as in 'Cold Rain'";

  /** The cures for the causes that the parser's own messages name. */
  private static final Map<String, String> CAUSES =
      Map.of(
          "cannot be a name", "choose another name, or put 'my' or 'the' in front of this one",
          "parentheses make a comment",
              "compute that part first, as in 'Put 1 plus 2 into the sum'",
          "exactly one word make a name", ONE_WORD,
          "has no open 'if'",
              "remove any blank line or closer between the 'if' and this, and do not indent an 'else' after a one-line 'if'",
          "open here", "remove it: a blank line above may have closed the block already",
          "expected a blank line before this", "add a blank line above this one",
          "expected a statement", "put the first statement of the block on the next line",
          "a comma does not end", "start a new line here",
          "are a poetic number", "write 'is now' in place of 'is', or use 'Put ... into ...'",
          "no operator may follow a call", "store the result first, with 'Put ... into ...'");

  private final boolean isFirst;

  /** Each is made when it is first needed, as {@code check} of a correct song needs neither. */
  private static final class First {
    static final Habits HABITS = VersionHabits.ofFirst();
  }

  private static final class Second {
    static final Habits HABITS = VersionHabits.ofSecond();
  }

  /** The version is 1 or 2. */
  public RockstarAdvisor(int version) {
    this.isFirst = version == 1;
  }

  @Override
  public List<Diagnostic> syntaxErrors(Draft draft) {
    Habits habits = isFirst ? First.HABITS : Second.HABITS;
    return Mender.explain(
        draft,
        List.of(
            RockstarAdvisor::strayBrace,
            scene -> scene.is(0, "UNCLOSED_COMMENT") ? habits.cures(scene) : List.of(),
            new OpenQuotes(","),
            Omissions::typography,
            scene ->
                scene.is(-1, "NEWLINE")
                    ? afterOneLiner(scene, habits)
                    : habits.onLineBefore().cures(scene),
            habits,
            new Misspellings(),
            RockstarAdvisor::unquotedText,
            RockstarAdvisor::blankAfterHeader,
            RockstarAdvisor::namedCause,
            RockstarAdvisor::missingWord,
            Omissions.spare(")", "]"),
            Omissions::value));
  }

  /** A foreign word ends a condition early, and makes the rest of its line a one-line body. */
  private static List<Cure> afterOneLiner(Scene scene, Habits habits) {
    return scene.error().message().startsWith("expected a blank line before this")
        ? habits.before(scene, scene.after(-2)).stream()
            .map(cure -> new Cure(cure.report(), Cure.Trust.GUESS, scene.at()))
            .filter(cure -> cure.report().span().start() < scene.at())
            .toList()
        : List.of();
  }

  /** A brace after a header starts a comment, which hides the block and leaves the header bare. */
  private static List<Cure> strayBrace(Scene scene) {
    Span last = scene.token(scene.is(-1, "NEWLINE") ? -2 : -1).span();
    String rest =
        scene.source().text().substring(last.end(), Math.max(last.end(), Layout.endOfLine(last)));
    if (!rest.strip().equals("{") || !scene.error().message().startsWith("expected a statement")) {
      return List.of();
    }
    Span brace =
        scene.source().span(last.end() + rest.indexOf('{'), last.end() + rest.indexOf('{') + 1);
    return List.of(
        scene.cure(
            Cure.Trust.SURE,
            Cure.report(
                brace,
                "braces make a comment, so this block is empty",
                RockstarWarnings.NO_BRACES)));
  }

  /** {@code Say hello world}. */
  private static List<Cure> unquotedText(Scene scene) {
    int verb = 0;
    while (verb > -12 && !scene.startsLine(verb)) {
      verb--;
    }
    if (verb > -1
        || !(scene.is(verb, "SAY") || scene.is(verb, "SHOUT"))
        || scene.is(0, "EOF")
        || scene.is(0, "NEWLINE")) {
      return List.of();
    }
    Span words =
        scene
            .source()
            .span(scene.token(verb + 1).span().start(), Layout.endOfLine(scene.token(verb).span()));
    boolean isProse =
        words
            .text()
            .matches("(?i)(?!.*\\b(plus|minus|times|over|taking|at)\\b)[\\p{L} ,.!?']{1,200}");
    String quoted = "\"" + words.text().strip() + "\"";
    return isProse
        ? List.of(
            scene.guess(
                scene
                    .error()
                    .cured(
                        "to print these words, put them in quotes: " + quoted,
                        new Edit(words, quoted))))
        : List.of();
  }

  private static List<Cure> missingWord(Scene scene) {
    boolean joinsText = scene.is(-1, "STRING") || scene.is(0, "STRING") && !scene.startsLine(-1);
    List<Cure> cures = new ArrayList<>(Omissions.missing("than", "as", "into", "be").cures(scene));
    if (joinsText) {
      cures.addAll(Omissions.missing("plus").cures(scene));
    } else if (scene.draft().provider().editor().roleOf(String.valueOf(scene.token(-1).type()))
            == Role.VARIABLE
        && isFunction(scene.text(-1), scene)) {
      cures.addAll(Omissions.missing("taking").cures(scene));
    }
    if (scene.is(-1, "COMMON_NAME")) {
      cures.add(scene.cure(Cure.Trust.SURE, scene.error().cured(ONE_WORD)));
    }
    return cures;
  }

  private static boolean isFunction(String name, Scene scene) {
    return Vocabulary.bindings(scene.draft()).definitions().stream()
        .anyMatch(it -> it.role() == Role.FUNCTION && it.name().equalsIgnoreCase(name));
  }

  private static List<Cure> blankAfterHeader(Scene scene) {
    if (!scene.error().message().endsWith("but found a blank line")) {
      return List.of();
    }
    int header = -1;
    while (scene.is(header - 1, "NEWLINE")) {
      header--;
    }
    Source source = scene.source();
    Span blank =
        source.span(
            scene.token(header).span().end(), source.startOfLine(scene.error().span().line()));
    return List.of(
        scene.cure(
            Cure.Trust.SURE,
            Cure.report(
                blank,
                scene.error().message(),
                "remove the blank line: it ends the block",
                new Edit(blank, ""))));
  }

  private static List<Cure> namedCause(Scene scene) {
    for (Map.Entry<String, String> cause : new TreeMap<>(CAUSES).entrySet()) {
      if (scene.error().message().contains(cause.getKey())) {
        return List.of(scene.cure(Cure.Trust.SURE, scene.error().cured(cause.getValue())));
      }
    }
    return List.of();
  }

  private UnsetNames names() {
    UnsetNames names =
        new UnsetNames(
                "give it a value first, as in 'Put 0 into NAME'; for text, write \"NAME\"",
                "define it first, as in 'NAME takes x'")
            .means("none nil", "nothing")
            .means("undefined", "mysterious")
            .lacks(
                "console printf println system echo puts",
                "print with 'Say', as in 'Say \"hello\"'; parentheses make a comment")
            .lacks("input prompt readline scanf", "read a line with 'Listen to the answer'")
            .lacks(
                "len length size",
                "an array counts as its length in arithmetic, so write 'the list plus 0'; split a string first")
            .lacks("turn", "say which way, as in 'Turn X up', 'Turn X down' or 'Turn X round'")
            .lacks("append", "add to an array with 'Rock the list with 1'")
            .lacks(
                "range",
                isFirst ? "count with 'While'" : "write 'For the index in 10' to count from 0 to 9")
            .lacks(
                "int parseint float number",
                isFirst
                    ? "read a number with 'Cast the text'"
                    : "read a number with 'Cast the text with 10'")
            .lacks("str tostring", "a number becomes text with '\"\" plus the number'")
            .lacks("endif endwhile done fi", "end a block with a blank line");
    return isFirst
        ? names
            .lacks("end yeah baby oh ooh oooh", "only a blank line ends a block in Rockstar 1")
            .means("otherwise", "Else")
            .lacks(
                "print write debug",
                "print with 'Say', as in 'Say \"hello\"'; parentheses make a comment")
            .lacks("call", "a call is the function's name, 'taking' and its arguments")
            .lacks(
                "exit",
                "Rockstar 1 has no 'exit'; 'Give back nothing' outside any function ends the song")
            .lacks("arguments", "a song has no arguments in Rockstar 1; read input with 'Listen'")
        : names.given("arguments");
  }

  @Override
  public Diagnostic runtimeError(Diagnostic error, Draft draft) {
    return new RuntimeCures(names())
        .add(
            "pronoun",
            "words such as 'i', 'it' and 'me' stand for the variable last set; for a variable of your own, choose another name")
        .add(
            "cannot call|not a function",
            "a function exists only once its 'takes' line has run, so define it above the call")
        .add(
            "mysterious",
            "a variable that was never set is mysterious, so check its spelling, article included")
        .add(
            "but was given",
            "separate arguments with ',' or '&'; a bare 'and' is logic, and ends the list")
        .cure(error, draft);
  }

  @Override
  public List<Warning> warnings(Draft draft) {
    List<Warning> warnings = new RockstarWarnings(draft, !isFirst).find(names());
    warnings.addAll(Indentation.warnings(draft));
    return warnings;
  }
}
