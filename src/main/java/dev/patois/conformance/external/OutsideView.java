package dev.patois.conformance.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.conformance.InProcess;
import dev.patois.conformance.suite.Case;
import dev.patois.engine.Catalog;
import dev.patois.engine.Descriptor;
import dev.patois.outcome.Outcome;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Kind;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What becomes of a case when only a program's output and its exit status can be seen. */
final class OutsideView {
  private static final long REHEARSAL_STEPS = 1_000_000;

  private final Catalog catalog;
  private final InProcess patois;

  OutsideView(Catalog catalog, Duration timeout) {
    this.catalog = catalog;
    this.patois =
        new InProcess(catalog, Limits.DEFAULT.withMaxSteps(REHEARSAL_STEPS).withTimeout(timeout));
  }

  String fileName(Case testCase) {
    List<String> extensions = dialect(testCase).extensions();
    return "case" + (extensions.isEmpty() ? "" : extensions.get(0));
  }

  /** The case as a whole program. */
  String program(Case testCase) {
    return testCase.isProgram()
        ? testCase.source()
        : Objects.requireNonNull(dialect(testCase).print()).replace("{expr}", testCase.source());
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

  /** Why the case cannot be judged from outside, or null if it can. */
  @Nullable String obstacle(Case testCase) {
    Outcome expected = testCase.expected();
    if (!testCase.variables().isEmpty()) {
      return "variables cannot be set from outside";
    }
    if (testCase.maxSteps() != null || expected.error() == Kind.LIMIT) {
      return "limits cannot be set from outside";
    }
    if (expected.type() != null) {
      return "a result's type cannot be seen from outside";
    }
    if (expected.line() != null || expected.column() != null) {
      return "an error's place cannot be seen from outside";
    }
    if (!UTF_8.newEncoder().canEncode(testCase.source() + "\n" + testCase.stdin())) {
      return "the source or the input cannot be written in UTF-8";
    }
    if (!testCase.arguments().stream().allMatch(OutsideView::canBePassed)) {
      return "an argument has a character that cannot be passed to a process here";
    }
    if (testCase.isProgram()) {
      return expected.text() == null ? null : "a program's result cannot be seen from outside";
    }
    return obstacleToPrinting(testCase);
  }

  /**
   * Printing is not always faithful: the text may be statements, or a value may print otherwise
   * than it is displayed. Patois rehearses both forms to find out, whatever the case expects.
   */
  private @Nullable String obstacleToPrinting(Case testCase) {
    Outcome expected = testCase.expected();
    if (dialect(testCase).print() == null) {
      return "the dialect has no print statement";
    }
    Outcome bare = patois.run(testCase);
    Outcome wrapped = patois.run(testCase.asProgram(program(testCase)));
    String faithful = bare.stdout() + (bare.text() == null ? "" : bare.text() + "\n");
    boolean outputMatters = expected.text() != null || expected.stdout() != null;
    if (bare.error() != wrapped.error() || (outputMatters && !faithful.equals(wrapped.stdout()))) {
      return "the print statement would change what the case does";
    }
    boolean boundaryIsUnknown =
        expected.text() == null
            ? expected.stdout() != null && expected.error() == null
            : expected.stdout() == null && !"".equals(bare.stdout());
    return boundaryIsUnknown ? "the expression's output cannot be told from its value" : null;
  }

  /** Java encodes arguments in one of these charsets, by its version, and loses what won't fit. */
  private static boolean canBePassed(String argument) {
    Charset system = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    return argument.indexOf('\0') < 0
        && system.newEncoder().canEncode(argument)
        && Charset.defaultCharset().newEncoder().canEncode(argument);
  }

  private Descriptor dialect(Case testCase) {
    return catalog.descriptor(testCase.dialect());
  }
}
