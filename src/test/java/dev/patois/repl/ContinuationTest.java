package dev.patois.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.patois.engine.Session;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.meter.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuationTest {
  /** In an entry, ~ stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          betty    | 1 + 2                          | false
          betty    | 1 +                            | true
          betty    | 1 + # more to come             | true
          betty    | 1 +~                           | false
          betty    | 1 + ) (                        | false
          betty    | func f() {~ if (true) {~ }     | true
          betty    | func f() { return 1; }         | false
          betty    | while (false) { }              | false
          betty    | print("a                       | true
          blizzard | (1 +~ 2                        | true
          piklib   | [1+                            | true
          piklib   | {@INT("A",1);                  | true
          piklib   | {@INT("A",1);}                 | false
          rockstar | Say 1                          | false
          rockstar | Say 1 plus                     | false
          rockstar | Say 1 (a comment               | true
          rockstar | If true say 1                  | false
          rockstar | If true                        | true
          rockstar | If true~                       | false
          rockstar | If true~Say 1                  | true
          rockstar | If true~Say 1~Else~Say 2       | true
          rockstar | If true~Say 1~                 | false
          rockstar | While false~Say 1~End          | false
          rockstar | While false~If true~Say 1~     | true
          rockstar | While false~If true~Say 1~~    | false
          rockstar | For x in 3~Say x               | true
          rockstar | Echo takes X~Give back X       | true
          """)
  void anEntryGoesOnOnlyWhileMoreCouldFollow(String dialect, String entry, boolean goesOn) {
    Session session = new Session(Jvm.catalog().language(dialect));
    Continuation continuation = new Continuation(source -> session.read(source, Limits.DEFAULT));
    assertEquals(goesOn, continuation.isUnfinished(entry.replace('~', '\n')));
  }
}
