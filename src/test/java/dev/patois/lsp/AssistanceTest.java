package dev.patois.lsp;

import static dev.patois.lsp.RawExchange.at;
import static dev.patois.lsp.RawExchange.each;
import static dev.patois.lsp.RawExchange.json;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.patois.jvm.Jvm;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the editor shows while one types. In a row, {@code ⏎} is a line break. */
class AssistanceTest {
  private static RawExchange open(String dialect, String row) {
    return RawExchange.about(dialect, row.replace("⏎", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '`',
      textBlock =
          """
          betty ¦ pow( ¦ 0 ¦ x = POW(‸
          betty ¦ pow( ¦ 1 ¦ func main() { x = pow(len("a,("), ‸ }
          betty ¦ pow( ¦ 1 ¦ x = pow(2, [1, 2, ‸3][0]);
          betty ¦ len( ¦ 0 ¦ x = pow(2, len(‸));
          betty ¦ println( ¦ 0 ¦ println(1, 2, ‸
          betty ¦ area(w, h) ¦ 1 ¦ func area(w, h) { }⏎func main() { area(1,‸
          blizzard ¦ WRITE( ¦ 0 ¦ WRITE((1 + ‸
          rockstar ¦ The sum taking x, my y ¦ 1 ¦ The sum takes x and my y⏎Give x⏎⏎Say the sum taking 1, ‸
          rockstar ¦ F taking x ¦ 0 ¦ F takes x⏎Give x⏎⏎Say F taking ‸
          piklib ¦ @LOOP( ¦ 2 ¦ @LOOP("{A^B(1,2);}",0,‸
          piklib ¦ CLAMP( ¦ 0 ¦ @INT("N",1);N^CLAMP(‸);
          piklib ¦ CLAMP( ¦ 0 ¦ OBJECT=N⏎N:TYPE=INTEGER⏎N:ONINIT={@IF("1","{N^CLAMP(‸1,2);}","");}
          """)
  void signatureHelpFindsTheCallAndTheArgument(
      String dialect, String label, int active, String row) {
    JsonElement help = open(dialect, row).answer("signatureHelp");
    assertTrue(at(help, "signatures.0.label").getAsString().startsWith(label), help::toString);
    assertEquals(active, at(help, "activeParameter").getAsInt());
  }

  @Test
  void thereIsNoSignatureOutsideACall() {
    assertTrue(open("betty", "print(1); if (‸").answer("signatureHelp").isJsonNull());
    assertTrue(open("betty", "x = abs(1)‸;").answer("signatureHelp").isJsonNull());
    assertTrue(
        open("rockstar", "F takes x⏎Give x⏎⏎Say F taking 1⏎Say ‸")
            .answer("signatureHelp")
            .isJsonNull());
  }

  @Test
  void aParameterIsGivenByItsOffsetsToAClientThatTakesThem() {
    JsonElement help =
        RawExchange.with(
                "{'textDocument':{'signatureHelp':{'signatureInformation':{'parameterInformation':{'labelOffsetSupport':true}}}}}")
            .open("betty", "func area(a, r) { } area(‸")
            .answer("signatureHelp");
    assertEquals(json("[{'label':[5,6]},{'label':[8,9]}]"), at(help, "signatures.0.parameters"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '`',
      textBlock =
          """
          betty ¦ sqrt ¦ x = SQ‸RT(2);
          piklib ¦ @LOOP ¦ @LO‸OP("",0,1,1);
          rockstar-1 ¦ say ¦ ‸Whisper 1
          blizzard ¦ WRITELN ¦ WRITELN‸(1);
          rockstar ¦ split ¦ Sha‸tter "ab" into x
          """)
  void hoverShowsABuiltinsDeclaration(String dialect, String name, String row) {
    String summary =
        Jvm.catalog().language(dialect).setup().semantics().signatures().get(name).summary();
    JsonElement contents = at(open(dialect, row).answer("hover"), "contents");
    assertEquals("plaintext", at(contents, "kind").getAsString());
    assertTrue(
        at(contents, "value")
            .getAsString()
            .matches("(?s)" + name + ".*\n" + Pattern.quote(summary) + ".*"),
        contents::toString);
  }

  @Test
  void hoverIsMarkdownForAClientThatTakesNothingElse() {
    RawExchange exchange =
        RawExchange.with("{'textDocument':{'hover':{'contentFormat':['markdown']}}}");
    assertEquals(
        "```\nabs(number)\n```\nThe number without its sign.",
        at(exchange.open("betty", "‸abs(1);").answer("hover"), "contents.value").getAsString());
    assertEquals(
        "``````\nstring: ```\n``````",
        at(exchange.open("betty", "x = \"‸```\";").answer("hover"), "contents.value")
            .getAsString());
  }

  @Test
  void anObjectIsOfferedTheMethodsOfItsOwnType() {
    String objects =
        "OBJECT=N⏎N:TYPE=INT⏎OBJECT=A⏎A:TYPE=ANIMO⏎A:ONCLICK={A^PLAY();N^INC();}⏎A:ONINIT={%s^‸}";
    List<String> ofNumber =
        each(open("piklib", objects.formatted("n")).answer("completion"), "label");
    assertTrue(ofNumber.contains("INC") && !ofNumber.contains("GETSIZE"), ofNumber::toString);
    assertEquals(
        List.of("PLAY"),
        each(open("piklib", objects.formatted("A")).answer("completion"), "label"));
    assertTrue(
        each(open("piklib", objects.formatted("X")).answer("completion"), "label")
            .containsAll(List.of("INC", "GETSIZE")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '`',
      textBlock =
          """
          betty ¦ [0:1, 2:7, 3:4, 5:6] ¦ # a⏎# b⏎func f() {⏎if (x) {⏎y;⏎} else {⏎z;⏎}⏎}
          betty ¦ [0:2] ¦ x = [⏎1,⏎2⏎]; # a⏎y; # b
          blizzard ¦ [0:2] ¦ /*⏎a⏎*/⏎int a = 1;
          rockstar ¦ [0:4, 1:2] ¦ F takes x⏎While x⏎Knock x down⏎⏎Give back x⏎⏎⏎Say 1
          piklib ¦ [0:1, 3:5] ¦ OBJECT=A⏎A:TYPE=BOOL⏎⏎OBJECT=B⏎B:TYPE=INT⏎B:VALUE=1⏎
          """)
  void blocksObjectsAndCommentsFold(String dialect, String folds, String row) {
    assertEquals(
        folds, each(open(dialect, row).answer("foldingRange"), "startLine", "endLine").toString());
  }

  @Test
  void theLongestFoldsAreKeptUnderALimit() {
    RawExchange exchange =
        RawExchange.with("{'textDocument':{'foldingRange':{'rangeLimit':1}}}")
            .open("betty", "{\n1;\n}\n{\n1;\n2;\n}");
    assertEquals(List.of("3"), each(exchange.answer("foldingRange"), "startLine"));
  }

  @Test
  void eachPoeticNumberShowsItsValue() {
    String song =
        "x is cold rain. Go on⏎y is 5⏎Say like fire plus 2⏎z is everlasting friendship⏎Build y up, up⏎w is friendship now⏎c holds silver ocean⏎v holds 65";
    assertEquals(
        List.of("0:21:= 44.22", "2:20:= 44", "3:27:= 10", "5:19:= 3", "6:20:= 65"),
        each(
            open("rockstar", song).answer("inlayHint"),
            "position.line",
            "position.character",
            "label"));
    assertEquals(
        List.of("= 44.2", "= 15"),
        each(
            open("rockstar-1", "x is with love. Go⏎y is 7.⏎Rock q like a storm⏎Knock y down")
                .answer("inlayHint"),
            "label"));
    assertEquals(json("[]"), open("betty", "f(5., -1, true);").answer("inlayHint"));
    assertEquals(
        json("[]"),
        open("piklib", "A^B(1.5e3,2.d1,&4,[3+-4]);@IF(\"1\",\"_\",\"2\",\"\");")
            .answer("inlayHint"));
  }

  @Test
  void aCureIsAQuickFix() {
    RawExchange exchange =
        RawExchange.with("{'textDocument':{'codeAction':{'codeActionLiteralSupport':{}}}}")
            .open("betty", "\uFEFFx = 1\nprint(x);");
    assertTrue(at(exchange.diagnostics(), "0.message").getAsString().contains("\nhelp: "));
    JsonElement fix = at(exchange.answer("codeAction", "'context':{'diagnostics':[]}"), "0");
    assertEquals("quickfix", at(fix, "kind").getAsString());
    assertEquals("\uFEFFx = 1;\nprint(x);", exchange.edited(at(fix, "edit")));
    assertEquals(json("[]"), exchange.answer("codeAction", "'context':{'only':['refactor']}"));
  }

  @Test
  void aWarningIsShownAndCuredToo() {
    RawExchange exchange =
        RawExchange.with("{'textDocument':{'codeAction':{'codeActionLiteralSupport':{}}}}")
            .open("betty", "total = 1; print(totl);");
    assertEquals(List.of("2"), each(exchange.diagnostics(), "severity"));
    assertEquals(
        "total = 1; print(total);", exchange.edited(at(exchange.answer("codeAction"), "0.edit")));
  }

  @Test
  void aClientWithoutCodeActionsGetsACommandThatSendsTheEdit() {
    RawExchange exchange =
        RawExchange.with("{'workspace':{'applyEdit':true}}").open("betty", "x = 1\nprint(x);");
    List<JsonObject> replies =
        exchange
            .request("workspace/executeCommand", at(exchange.answer("codeAction"), "0").toString())
            .replies();
    JsonObject question = replies.get(replies.size() - 2);
    assertEquals("workspace/applyEdit", question.get("method").getAsString());
    assertEquals("x = 1;\nprint(x);", exchange.edited(at(question, "params.edit")));
    assertEquals(json("[]"), open("betty", "x = 1⏎print(x);").answer("codeAction"));
  }
}
