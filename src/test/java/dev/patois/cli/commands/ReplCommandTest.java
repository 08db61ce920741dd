package dev.patois.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.cli.CommandRun;
import org.junit.jupiter.api.Test;

class ReplCommandTest {
  private static CommandRun repl(String dialect, String... lines) {
    return CommandRun.withInput(String.join("\n", lines), "repl", "-d", dialect);
  }

  @Test
  void variablesAndFunctionsPersist() {
    repl("betty", "n = 20;", "func twice(x) {", "  return x * 2;", "}", "twice(n) + 2")
        .assertPrints("42\n");
  }

  @Test
  void aBlankLineClosesOneRockstarBlock() {
    repl(
            "rockstar",
            "Size takes X",
            "If X is 1",
            "Give back 10",
            "",
            "Give back 20",
            "",
            "Size taking 2")
        .assertPrints("20\n");
  }

  @Test
  void anErrorFailsTheStatusButNotLaterEntries() {
    CommandRun run = repl("blizzard", "1 / 0", "1 + 1");
    run.assertFails(1, "<entry 1>:1:3: runtime error");
    assertEquals("2\n", run.out());
  }

  @Test
  void anEntryThatTheInputCutsShortIsReported() {
    repl("betty", "(1 +").assertFails(1, "syntax error");
  }

  @Test
  void dataCarriesOverToAnotherDialect() {
    repl("rockstar", "Put \"2\" into x", ":dialect blizzard", "x + 7 / 2").assertPrints("23\n");
  }

  @Test
  void anUnknownDialectLeavesTheSessionAlone() {
    CommandRun run = repl("betty", "x = 3;", ":dialect bety", "x");
    run.assertFails(1, "unknown dialect 'bety'");
    assertEquals("3\n", run.out());
  }

  @Test
  void explainSeesVariablesAndChangesNone() {
    String out = repl("betty", "x = [3];", ":explain x[0] = x[0] + 4", "x").out();
    assertTrue(out.contains("7") && out.endsWith("\n[3]\n"), out);
  }

  @Test
  void astRunsNothing() {
    CommandRun run = repl("blizzard", ":ast 1 / 0");
    assertEquals(0, run.status());
    assertTrue(run.out().contains("Chain"), run::toString);
  }

  @Test
  void aScriptReadsTheLineAfterItsOwn() {
    repl("rockstar", "Listen to the word", "hello", "Say the word").assertPrints("hello\n");
  }

  @Test
  void givenVariablesAreSetOnlyOnce() {
    CommandRun.withInput("n = n + 1;\nn", "repl", "-d", "betty", "--var", "n=2")
        .assertPrints("3\n");
  }

  @Test
  void quitReadsNoFurther() {
    repl("piklib", "[1+1]", ":quit", "[2+2]").assertPrints("2\n");
  }

  @Test
  void aMistypedCommandGetsASuggestion() {
    repl("betty", ":explian 1").assertFails(1, "':explain'");
  }
}
