package dev.patois.conformance.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.conformance.InProcess;
import dev.patois.conformance.suite.Case;
import dev.patois.engine.Language;
import dev.patois.language.Phrases;
import dev.patois.outcome.Outcome;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Kind;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What becomes of a case when only a program's output and its exit status can be seen. */
public final class OutsideView {
  private static final long REHEARSAL_STEPS = 1_000_000;

  /** The program that stands for a case, or else why there can be none. */
  public record Plan(@Nullable Case program, String obstacle) {}

  private final Function<String, Language> loader;
  private final Map<String, Language> languages = new ConcurrentHashMap<>();
  private final InProcess patois;

  public OutsideView(Function<String, Language> loader, Duration timeout) {
    this.loader = loader;
    this.patois =
        new InProcess(
            this::language, Limits.DEFAULT.withMaxSteps(REHEARSAL_STEPS).withTimeout(timeout));
  }

  /** The outcome of a clean run. An expression's value is what follows its own output. */
  static Outcome success(Case testCase, String printed) {
    String own = Objects.requireNonNullElse(testCase.expected().stdout(), "");
    if (testCase.isProgram()
        || !printed.startsWith(own)
        || !printed.substring(own.length()).endsWith("\n")) {
      return Outcome.NOTHING.withStdout(printed);
    }
    String value = printed.substring(own.length(), printed.length() - 1);
    return Outcome.result(null, value).withStdout(own);
  }

  /** The checks that cannot be made. That there is an error can be seen, but not its kind. */
  static List<String> unseen(Case testCase) {
    List<String> keys = new ArrayList<>(testCase.expected().parts().keySet());
    keys.remove("stdout");
    if (!testCase.isProgram()) {
      keys.remove("text");
    }
    keys.replaceAll(key -> key.equals("error") ? "kind" : key);
    return keys;
  }

  public Plan plan(Case testCase) {
    String obstacle = obstacle(testCase);
    if (obstacle != null) {
      return new Plan(null, obstacle);
    }
    if (testCase.isProgram() && testCase.variables().isEmpty()) {
      return new Plan(testCase, "");
    }
    List<String> programs;
    try {
      programs = programs(testCase);
    } catch (IllegalArgumentException unspellable) {
      return new Plan(null, "the variables cannot be written as assignments");
    }
    return rehearse(testCase, programs);
  }

  private @Nullable String obstacle(Case testCase) {
    Outcome expected = testCase.expected();
    if (testCase.maxSteps() != null || expected.error() == Kind.LIMIT) {
      return "limits cannot be set from outside";
    }
    if (!UTF_8.newEncoder().canEncode(testCase.source() + "\n" + testCase.stdin())) {
      return "the source or the input cannot be written in UTF-8";
    }
    if (!testCase.arguments().stream().allMatch(OutsideView::canBePassed)) {
      return "an argument has a character that cannot be passed to a process here";
    }
    // Printing nothing is no evidence of a right result: a program that does nothing would pass.
    boolean showsNothing = expected.stdout() == null || expected.stdout().isEmpty();
    if (testCase.isProgram()) {
      boolean expectsResult = expected.text() != null || expected.type() != null;
      return expectsResult && showsNothing
          ? "a program's result cannot be seen from outside"
          : null;
    }
    if (language(testCase.dialect()).descriptor().print() == null) {
      return "the dialect has no print statement";
    }
    return expected.type() != null && expected.text() == null && showsNothing
        ? "a result's type cannot be seen from outside"
        : null;
  }

  /** The ways to write a case as a whole program that needs no variables, the plainest first. */
  private List<String> programs(Case testCase) {
    Language language = language(testCase.dialect());
    Phrases phrases = language.provider().phrases();
    List<String> statements = new ArrayList<>();
    testCase.variables().forEach((name, value) -> statements.add(phrases.assign(name, value)));
    String assignments = statements.isEmpty() ? "" : phrases.program(statements);
    if (testCase.isProgram()) {
      return List.of(assignments + testCase.source());
    }
    String print = Objects.requireNonNull(language.descriptor().print());
    String plain = assignments + print.replace("{expr}", testCase.source());
    if (statements.isEmpty()) {
      return List.of(plain);
    }
    // The descriptor's statement may be a whole program, in front of which nothing can stand.
    statements.add(phrases.print(testCase.source()));
    return List.of(plain, phrases.script(phrases.program(statements)));
  }

  /**
   * Rewriting is not always faithful: an expression may be statements, a value may print otherwise
   * than it is displayed, and an assignment may move a pronoun. Patois runs both forms to find out,
   * whatever the case expects.
   */
  private Plan rehearse(Case testCase, List<String> programs) {
    Outcome expected = testCase.expected();
    Outcome bare = patois.run(testCase);
    boolean printsValue = !testCase.isProgram() && bare.text() != null;
    String faithful = bare.stdout() + (printsValue ? bare.text() + "\n" : "");
    boolean outputMatters = expected.text() != null || expected.stdout() != null;
    for (String text : programs) {
      Case program = testCase.asProgram(text, asPrinted(testCase));
      Outcome rewritten = patois.run(program);
      if (bare.error() == rewritten.error()
          && (!outputMatters || faithful.equals(rewritten.stdout()))
          && UTF_8.newEncoder().canEncode(text)) {
        return !testCase.isProgram() && boundaryIsUnknown(expected, bare)
            ? new Plan(null, "the expression's output cannot be told from its value")
            : new Plan(program, "");
      }
    }
    String change = testCase.isProgram() ? "assigning the variables" : "the print statement";
    return new Plan(null, change + " would change what the case does");
  }

  /** What a case expects of its program, in which an expression's value is part of the output. */
  private static Outcome asPrinted(Case testCase) {
    Outcome expected = testCase.expected();
    return testCase.isProgram() || expected.text() == null
        ? expected
        : Outcome.NOTHING.withStdout(
            Objects.requireNonNullElse(expected.stdout(), "") + expected.text() + "\n");
  }

  private static boolean boundaryIsUnknown(Outcome expected, Outcome bare) {
    return expected.text() == null
        ? expected.stdout() != null && expected.error() == null
        : expected.stdout() == null && !"".equals(bare.stdout());
  }

  /** Java encodes arguments in one of these charsets, by its version, and loses what won't fit. */
  private static boolean canBePassed(String argument) {
    Charset system = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    return argument.indexOf('\0') < 0
        && system.newEncoder().canEncode(argument)
        && Charset.defaultCharset().newEncoder().canEncode(argument);
  }

  private Language language(String dialect) {
    return languages.computeIfAbsent(dialect, loader);
  }
}
