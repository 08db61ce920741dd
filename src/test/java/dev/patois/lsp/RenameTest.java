package dev.patois.lsp;

import static dev.patois.lsp.RawExchange.at;
import static dev.patois.lsp.RawExchange.each;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a row, {@code ⏎} is a line break, and each name in guillemets is one that must change. */
class RenameTest {
  private static RawExchange open(String dialect, String row) {
    return RawExchange.about(
        dialect, row.replace("⏎", "\n").replaceFirst("«", "‸").replaceAll("[«»]", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '`',
      textBlock =
          """
          betty ¦ k ¦ func f(«n») { return «N» + 1; } func main() { n = 1; print(f(n), "n"); }
          betty ¦ k ¦ func f() { «i» = 1; return «i»; } func g() { i = 2; return i; }
          betty ¦ k ¦ func f() { «x» = 1; } func g(x) { return x; } global «x»;
          betty ¦ k ¦ func «go»(n) { return n < 1 ? 0 : «GO»(n - 1); } print(«go»(3));
          betty ¦ k ¦ «len» = [1]; print(len(«len»));
          betty ¦ k ¦ f = func() { return «late»; }; «late» = 1; print(f());
          betty ¦ k ¦ if (true) { «t» = 1; print(«t»); } t = 2; print(t);
          betty ¦ k ¦ foreach («c» in "ab") print(«c»); foreach (c in "cd") print(c);
          betty ¦ g ¦ global g; func f(«p») { return «p»; } func main() { g = 1; }
          betty ¦ X ¦ «x» = 1; print(«x»);
          blizzard ¦ A2 ¦ int «a» = 1; int A = 2; WRITE(«a», A); // a
          blizzard ¦ k ¦ int «WRITE» = 1; WRITE(«WRITE»);
          rockstar ¦ Jo Q. Public ¦ «My heart» is 5⏎Build «my  HEART» up⏎Say it⏎y is my heart
          rockstar ¦ the sea ¦ «x» is 1⏎F takes x⏎Give back x⏎⏎Say F taking «x»
          rockstar ¦ k ¦ x is 1⏎F takes p⏎Let «x» be p⏎Give back «x»⏎⏎Say x
          rockstar ¦ k ¦ «x» is 1⏎F takes p⏎Let «x» be with p⏎Give back «x»⏎⏎Say «x»
          rockstar ¦ k ¦ «x» is 1⏎F takes p⏎If p⏎Let «x» be 2⏎⏎Give back «x»⏎⏎Say «x»
          rockstar ¦ k ¦ «x» is 1⏎F takes p⏎If p⏎Let x be 2⏎Say x⏎Else⏎Say 1⏎⏎⏎Say «x»
          rockstar ¦ k ¦ F takes p⏎«x» is 1⏎⏎Call F with 1⏎Say «x»
          rockstar ¦ k ¦ F takes p⏎Rock «q»⏎Rock «q» with p⏎⏎Rock q with 1
          rockstar ¦ k ¦ For «c» and i in "ab"⏎Say «c»⏎⏎Say «c»
          piklib ¦ K ¦ «N»^SET(1);@IF("«n»'1&&«N»>0","{«N»^INC();}","");S^SET("N");@RETURN([«N»+1]);
          piklib ¦ K ¦ OBJECT=A⏎A:TYPE=BEHAVIOUR⏎A:CODE={@INT("«I»",1);B^RUN();}⏎OBJECT=B⏎B:CODE={«I»^INC();}
          piklib ¦ K ¦ OBJECT=«C»⏎  «C»:TYPE=CONDITION⏎OBJECT=B⏎B:CONDITION=«C»⏎B:ONINIT=GO("C", «C»)
          piklib ¦ K ¦ OBJECT=«B»⏎«B»:CODE={X^ADDBEHAVIOUR("ONCHANGED","«B»");@LOOP("«B»",0,1,1);}⏎«B»:ONDONE=«B»
          """)
  void renameChangesOneVariableAndNothingElse(String dialect, String newName, String row) {
    RawExchange exchange = open(dialect, row);
    assertEquals(
        row.replace("⏎", "\n").replaceAll("«.*?»", newName),
        exchange.edited(exchange.answer("rename", "'newName':'" + newName + "'")));
  }

  @Test
  void aLoopThatAddsAnArticleKeepsItUnsaid() {
    RawExchange exchange = open("rockstar", "For every cat in 3⏎Say «the cat»");
    assertEquals(
        "For every dog in 3\nSay the dog",
        exchange.edited(exchange.answer("rename", "'newName':'the dog'")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '`',
      textBlock =
          """
          betty ¦ y ¦ is taken ¦ «x» = 1; y = 2; print(x, y);
          betty ¦ G ¦ is taken ¦ global g; func f(«p») { return p + g; }
          betty ¦ len ¦ a built-in ¦ func «f»() { } print(1);
          betty ¦ while ¦ not be read as a name ¦ «x» = 1;
          betty ¦ a b ¦ not be read as a name ¦ «x» = 1;
          betty ¦ `` ¦ not be read as a name ¦ «x» = 1;
          betty ¦ a=b ¦ not be read as a name ¦ «x» = 1;
          betty ¦ start ¦ would change ¦ func «main»() { }
          betty ¦ main ¦ not be read ¦ func «f»() { } f();
          betty ¦ k ¦ only a variable ¦ «print»(1);
          betty ¦ k ¦ does not define ¦ print(«given»);
          betty ¦ k ¦ mend the error on line 2 ¦ «x» = 1;⏎y = x +;
          rockstar ¦ it ¦ not be read as a name ¦ «x» is 1⏎Say x
          rockstar ¦ big Joe ¦ not be read as a name ¦ «x» is 1
          rockstar ¦ y ¦ is taken ¦ «x» is 1⏎Say y
          rockstar ¦ k ¦ arguments ¦ «the world» is 1
          rockstar ¦ the world ¦ not be read as a name ¦ «x» is 1
          rockstar ¦ dog ¦ on line 1 ¦ For every cat in 3⏎Say «the cat»
          piklib ¦ HELLO ¦ is taken ¦ «S»^SET(HELLO);
          piklib ¦ 12 ¦ not be read as a name ¦ «S»^SET(1);@RETURN(S);
          piklib ¦ K ¦ the engine ¦ @LOOP({«_I_»^SET(5);},0,1,1);
          piklib ¦ K ¦ the engine ¦ OBJECT=«__INIT__»
          piklib ¦ K ¦ at run time ¦ «ITEM1»^SET(1);*["ITEM"+1]^INC();
          piklib ¦ K ¦ at run time ¦ «ITEM1»^SET(1);ITEM$1^INC();
          piklib ¦ K ¦ at run time ¦ «N»^SET(1);N^CLONE();@RETURN(N_1);
          piklib ¦ K ¦ at run time ¦ OBJECT=«N»⏎OBJECT=B⏎B:CODE={$1^INC();}⏎B:ONINIT={B^RUN("N");}
          """)
  void renameRefusesWhatWouldChangeTheProgram(
      String dialect, String newName, String reason, String row) {
    JsonElement error =
        open(dialect, row).ask("rename", "'newName':'" + newName + "'").last().get("error");
    assertNotNull(error);
    assertEquals(-32803, at(error, "code").getAsInt());
    assertTrue(at(error, "message").getAsString().contains(reason), error::toString);
  }

  @Test
  void referencesCanLeaveOutTheDeclaration() {
    RawExchange exchange = open("betty", "x = 1;⏎f = func(x) { return x; };⏎print(«X»);");
    for (boolean declaration : List.of(true, false)) {
      assertEquals(
          declaration ? List.of("0:0", "2:6") : List.of("2:6"),
          each(
              exchange.answer("references", "'context':{'includeDeclaration':" + declaration + "}"),
              "range.start.line",
              "range.start.character"));
    }
    assertEquals(2, exchange.answer("documentHighlight").getAsJsonArray().size());
  }

  @Test
  void preparingGivesTheNameWithoutItsQuotes() {
    JsonElement prepared = open("piklib", "@INT(\"«K»\",1);").answer("prepareRename");
    assertEquals(6, at(prepared, "range.start.character").getAsInt());
    assertEquals(7, at(prepared, "range.end.character").getAsInt());
    assertTrue(open("betty", "«while» (true) { }").answer("prepareRename").isJsonNull());
  }
}
