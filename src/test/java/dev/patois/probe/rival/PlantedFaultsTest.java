package dev.patois.probe.rival;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.conformance.InProcess;
import dev.patois.conformance.Reply;
import dev.patois.conformance.suite.Case;
import dev.patois.conformance.suite.SuiteReader;
import dev.patois.jvm.Jvm;
import dev.patois.outcome.Outcome;
import dev.patois.probe.Differences;
import dev.patois.probe.Probe;
import dev.patois.probe.input.Reference;
import dev.patois.source.Kind;
import dev.patois.source.Source;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stand-ins for a command: Patois in this process, behind a change to each program's text. */
class PlantedFaultsTest {
  private static final String NUMBER = "(?<![\\d.\"])(-?\\d+)(?![\\d.\"])";

  private final AtomicInteger processes = new AtomicInteger();

  @ParameterizedTest
  @ValueSource(strings = {"rockstar", "rockstar-1", "betty", "blizzard", "piklib-game"})
  void aFaithfulCommandHasNoDifferenceAndNeedsFewProcesses(String dialect) {
    Differences found = probe(dialect, 1500, program -> run(dialect, program));
    assertTrue(found.isClean(), () -> found.text("yours", true, 1));
    assertTrue(processes.get() < 30, processes::toString);
  }

  @Test
  void wrongRoundingIsFoundAndShrunk() {
    Pattern quotient = Pattern.compile("(?<=\\()(-\\d) / ([1-9])(?=\n)");
    List<String> found =
        plant(
            "blizzard",
            program ->
                quotient
                    .matcher(program)
                    .replaceAll(
                        it ->
                            ""
                                + Math.floorDiv(
                                    Integer.parseInt(it.group(1)), Integer.parseInt(it.group(2)))));
    assertEquals(List.of("int32-arithmetic: / on int and int = -1 / 2"), found);
  }

  @Test
  void swappedPrecedenceIsOneFindingForAllItsOperators() {
    String sum = "(" + NUMBER + " [-+] " + NUMBER + ")(?= [*/] )";
    assertEquals(
        List.of("grammar: precedence: * is applied before + = 1 + 0 * 0"),
        plant("blizzard", program -> program.replaceAll(sum, "($1)")));
  }

  @Test
  void aMissingShortCircuitIsFoundAndShrunk() {
    List<String> found =
        plant(
            "rockstar",
            program ->
                program.replaceAll(
                    "(?m)^Say (\\w+) (and|or) (\\w+ (over|taking) \\w+)$",
                    "Put $3 into t\nSay $1 $2 t"));
    assertEquals(1, found.size(), found::toString);
    assertTrue(
        found.get(0).matches("evaluator: short circuit: .* = (0 and|1 or) 0 over 0"),
        found::toString);
  }

  @Test
  void aMissingErrorIsFound() {
    assertEquals(
        List.of("int32-arithmetic: / on int and int must be an error here = 0 / 0"),
        plant("blizzard", program -> program.replaceAll("\\(-?\\d+ / 0\n", "(0\n")));
  }

  @Test
  void aFaultInControlFlowIsFound() {
    List<String> found = plant("betty", program -> program.replace("continue;", "break;"));
    assertEquals(1, found.size(), found::toString);
    assertTrue(found.get(0).startsWith("evaluator: continue = "), found::toString);
  }

  @Test
  void aSpellingThatIsRejectedIsBlamedOnTheGrammar() {
    assertEquals(
        List.of("grammar: the spelling 'between' = 0 between 1"),
        plant("rockstar", program -> program.contains(" between ") ? "Say" : program));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCrashOrHangThatLosesAllOutputIsTracedToItsInput(boolean hangs) {
    Outcome silence = Outcome.breakdown("gone").withStdout("");
    Reply death = hangs ? Reply.timedOut(silence) : Reply.of(silence);
    Differences found =
        probe(
            "blizzard",
            2500,
            program -> program.contains("(3 * 7\n") ? death : run("blizzard", program));
    assertEquals(
        List.of("int32-arithmetic: * on int and int must not fail here = 3 * 7"), cases(found));
    assertTrue(found.text("yours", true, 1).contains(hangs ? "timed out" : "crashed"));
  }

  @Test
  void aFaultInShowingAValueHidesNoFaultInComputingIt() {
    Differences found = probe("betty", 2500, program -> run("betty-reference", program));
    List<String> cases = cases(found);
    assertTrue(cases.stream().anyMatch(each -> each.endsWith("boolean = true")), cases::toString);
    assertTrue(cases.stream().anyMatch(each -> each.endsWith("= isdigit('٣')")), cases::toString);
    assertTrue(found.text("yours", true, 1).contains("The dialect betty-reference agrees"));
  }

  private List<String> plant(String dialect, UnaryOperator<String> fault) {
    return cases(probe(dialect, 2500, program -> run(dialect, fault.apply(program))));
  }

  private static List<String> cases(Differences found) {
    Source suite = Source.of("found.json", found.suite("betty", "yours"));
    return new SuiteReader(Jvm.catalog())
        .read(suite).cases().stream().map(each -> each.name() + " = " + each.source()).toList();
  }

  private Differences probe(String dialect, int count, Function<String, Reply> command) {
    Reference reference = new Reference(dialect, Jvm.catalog().language(dialect));
    BiFunction<Case, Duration, Reply> launcher =
        (program, time) -> {
          processes.incrementAndGet();
          return command.apply(program.source());
        };
    try (Rival rival = new CommandRival(reference, launcher, new Patience(null), 1)) {
      return new Probe(reference, rival, new Probe.Scope(1, count, null, false), line -> {}).run();
    }
  }

  /** What a process would show of a program: its output, and whether it failed. */
  private static Reply run(String dialect, String program) {
    Case input =
        new Case("a", dialect, program, true, Map.of(), "", List.of(), null, Outcome.NOTHING);
    Outcome outcome = new InProcess(Jvm.catalog(), InProcess.DEFAULT_LIMITS).run(input);
    Kind error = outcome.error() == null ? null : Kind.RUNTIME;
    return Reply.of(
        new Outcome(null, null, outcome.stdout(), error, null, null, outcome.message()));
  }
}
