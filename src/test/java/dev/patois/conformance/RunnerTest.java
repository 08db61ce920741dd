package dev.patois.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.conformance.report.TextReport;
import dev.patois.conformance.suite.Suite;
import dev.patois.conformance.suite.SuiteReaderTest;
import dev.patois.jvm.Jvm;
import dev.patois.outcome.Capture;
import dev.patois.outcome.Outcome;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Kind;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunnerTest {
  private final Implementation patois = new InProcess(Jvm.catalog(), InProcess.DEFAULT_LIMITS);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          PASSED | 1 + 2    | {}
          PASSED | 1 + 2    | {'text': '3', 'type': 'number', 'stdout': ''}
          FAILED | 1 + 2    | {'text': '4'}
          FAILED | 1 + 2    | {'text': '3', 'type': 'string'}
          FAILED | 1 + 2    | {'stdout': '3'}
          FAILED | 1 + 2    | {'error': 'runtime'}
          PASSED | print(7) | {'stdout': '7'}
          FAILED | 1 + )    | {}
          FAILED | 1 + )    | {'stdout': ''}
          FAILED | 1 + )    | {'error': 'runtime'}
          PASSED | 1 + )    | {'error': 'syntax', 'line': 1, 'column': 5}
          FAILED | 1 + )    | {'error': 'syntax', 'line': 2}
          FAILED | 1 + )    | {'error': 'syntax', 'column': 1}
          """)
  void everyKeyOfTheExpectationIsChecked(Status status, String expression, String expect) {
    assertEquals(status, run(patois, "'expr': '" + expression + "', 'expect': " + expect).status());
  }

  @Test
  void aBugFailsTheCaseEvenIfAnErrorIsExpected() {
    Implementation buggy =
        testCase -> {
          throw new IllegalStateException("oops");
        };
    Verdict result = run(buggy, "'expr': '1', 'expect': {'error': 'runtime'}");
    assertEquals(Status.FAILED, result.status());
    assertEquals(Defect.CRASHED, result.defect());
    assertTrue(TextReport.ofCase(result).contains("oops"));
  }

  @Test
  void aBreakdownIsNotACleanRun() {
    Verdict result = run(testCase -> Reply.crashed("gone"), "'expr': '1', 'expect': {}");
    assertEquals(Status.FAILED, result.status());
  }

  @Test
  void aCaseThatCannotBeJudgedIsSkippedWithTheReason() {
    Implementation partial = testCase -> Reply.skipped("no types");
    Verdict result = run(partial, "'expr': '1', 'expect': {}");
    assertEquals("SKIP s.json: a: no types\n", TextReport.ofCase(result));
  }

  @Test
  void runningOutOfTimeIsNotAWrongAnswer() {
    Limits hurried = Limits.DEFAULT.withTimeout(Duration.ofMillis(1));
    Verdict result =
        run(new InProcess(Jvm.catalog(), hurried), "'program': 'while (true) {}', 'expect': {}");
    assertEquals(Defect.TIMED_OUT, result.defect());
  }

  @Test
  void aFloodOfOutputIsCutOff() {
    String flood = "'dialect': 'rockstar', 'program': 'Say \\'x\\' times 9000000', 'expect': {}";
    Outcome actual = run(patois, flood).actual();
    assertEquals(Kind.LIMIT, actual.error());
    assertEquals(Capture.MOST_CHARACTERS, actual.stdout().length());
  }

  private static Verdict run(Implementation implementation, String members) {
    Suite suite = SuiteReaderTest.withCases("{'name': 'a', " + members + "}");
    return new Runner(implementation).run(suite).get(0);
  }
}
