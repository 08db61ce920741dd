package dev.patois.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntlrTargetTest {
  /** Each row is a grammar as it should come out. It goes in without its trailing underscores. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "Go ~ list : A # emptyList_ | B # full ;",
        "Go ~ top : list emptyList_ ; list : A ; emptyList_ : B ;",
        "Go ~ line : A # newLine_ | B # iLine_ | C # initEmptyLine_ ;",
        "Go ~ say : text_=A left=B | text_+=C ;",
        "Go ~ top : item+ allItem_ ; item : A ; allItem_ : B ;",
        "Go ~ list : A # emptyQueue | B # full ;",
        "PHP ~ top : NAME name_ ; name_ : WORD ;",
        "PHP ~ top : NAME # loud | name # quiet ; name : WORD ;",
        "PHP ~ top : A # isNot | B # isnot_ ;",
        "Java ~ list : text=A # emptyList | B # full ;"
      })
  void renamesWhatClashesAndNothingElse(String target, String fitted) {
    String start = "grammar G;\noptions { caseInsensitive = true; }\n";
    assertEquals(start + fitted, AntlrTarget.named(target).fit(start + fitted.replace("_", "")));
  }

  @Test
  void leavesCommentsLiteralsAndLexerRulesAlone() {
    String grammar =
        """
        /* list : A # emptyList ; */
        list : ';' '#' '\\'' // # emptyList;
            # %s | <assoc=right> B # full ;
        A : [';\\]#] -> channel(HIDDEN) ;
        """;
    assertEquals(
        grammar.formatted("emptyList_"), AntlrTarget.GO.fit(grammar.formatted("emptyList")));
  }

  @Test
  void theNewNameIsNotOneInUse() {
    assertEquals(
        "list : A # emptyList__ | B # emptyList_ ;",
        AntlrTarget.GO.fit("list : A # emptyList | B # emptyList_ ;"));
  }
}
