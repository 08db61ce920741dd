package dev.patois.lsp;

import static dev.patois.lsp.RawExchange.at;
import static dev.patois.lsp.RawExchange.each;
import static dev.patois.lsp.RawExchange.json;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of JSON-RPC and of the protocol, which hold whatever the language. */
class ProtocolTest {
  private static int code(RawExchange exchange) {
    JsonObject error = exchange.last().getAsJsonObject("error");
    assertFalse(error.has("data") || error.toString().contains("Exception"), error::toString);
    return error.get("code").getAsInt();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"textDocument/formatting", "workspace/symbol", "$/foo", "textDocument/didOpen"})
  void aRequestThatIsNotImplementedGetsTheErrorOfItsStage(String method) {
    assertEquals(-32002, code(new RawExchange().request(method, "{}")));
    assertEquals(-32601, code(RawExchange.with("{}").request(method, "{}")));
    assertEquals(
        -32600, code(RawExchange.with("{}").request("shutdown", "null").request(method, "{}")));
  }

  @Test
  void notificationsThatAreUnknownOrOutOfTurnGetNoAnswer() {
    assertEquals(List.of(), new RawExchange().open("betty", "1 +").replies());
    assertEquals(
        1,
        RawExchange.with("{}")
            .note("$/foo", "{}")
            .note("$/cancelRequest", "{'id':1}")
            .note("a/b", "[]")
            .replies()
            .size());
    RawExchange late = RawExchange.with("{}").request("shutdown", "null").open("betty", "1 +");
    assertEquals(json("{'jsonrpc':'2.0','id':2,'result':null}"), late.last());
  }

  @Test
  void aRequestThatIsCancelledWhileItWaitsIsNotWorkedOn() {
    RawExchange exchange = RawExchange.about("betty", "x = 1;").ask("hover", "");
    assertEquals(-32800, code(exchange.note("$/cancelRequest", "{'id':2}")));
    assertEquals(1, exchange.answer("documentSymbol").getAsJsonArray().size());
  }

  @Test
  void aSecondInitializeIsRefused() {
    assertEquals(-32600, code(RawExchange.with("{}").request("initialize", "{}")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"id\":1,                     | -32700 | null",
        "{id:1}                         | -32700 | null",
        "[]                             | -32600 | null",
        "{\"id\":\"a\"}                 | -32600 | \"a\"",
        "{\"id\":7,\"method\":3}        | -32600 | 7",
        "{\"id\":{},\"method\":\"a\"}   | -32600 | null",
        "{\"id\":7,\"method\":\"textDocument/hover\"} | -32602 | 7",
        "{\"id\":7,\"method\":\"textDocument/hover\",\"params\":{\"position\":3}} | -32602 | 7"
      })
  void aBrokenMessageGetsItsErrorAndTheServerGoesOn(String message, int code, String id) {
    RawExchange exchange = RawExchange.with("{}").raw(message);
    assertEquals(code, code(exchange));
    assertEquals(json(id), exchange.last().get("id"));
    assertTrue(exchange.request("shutdown", "null").last().has("result"));
  }

  @Test
  void aByteOrderMarkCountsOnTheFirstLineAlone() {
    assertEquals(
        List.of("0:9", "1:8"),
        each(
            RawExchange.about("blizzard", "\uFEFFint a = ;\nint b = ;").diagnostics(),
            "range.start.line",
            "range.start.character"));
    RawExchange exchange = RawExchange.about("blizzard", "\uFEFFint a = 1; WRITE(a‸);\nWRITE(a);");
    assertEquals(
        "\uFEFFint b = 1; WRITE(b);\nWRITE(b);",
        exchange.edited(exchange.answer("rename", "'newName':'b'")));
    assertEquals(1, at(exchange.answer("semanticTokens/full"), "data.1").getAsInt());
  }

  private static RawExchange change(
      RawExchange exchange, int version, int line, int from, int to, String text) {
    return exchange.note(
        "textDocument/didChange",
        ("{'textDocument':{'uri':'%s','version':%d},'contentChanges':[{'text':'%s',"
                + "'range':{'start':{'line':%d,'character':%d},'end':{'line':%4$d,'character':%d}}}]}")
            .formatted(RawExchange.URI, version, text, line, from, to));
  }

  @Test
  void changesToPartsOfTheTextAddUp() {
    RawExchange exchange = RawExchange.about("blizzard", "\uFEFFWRITE(\"😀\" + );\r\nint = 2;");
    assertEquals(
        List.of("1"), each(change(exchange, 2, 0, 14, 14, "1").diagnostics(), "range.start.line"));
    assertEquals(json("[]"), change(exchange, 3, 1, 3, 99, " a = 1;").diagnostics());
  }

  @Test
  void aLongTextIsReadOnceForABurstOfChanges() {
    RawExchange exchange = RawExchange.about("blizzard", "WRITE(1);\n".repeat(5_000));
    for (int version = 2; version <= 50; version++) {
      change(exchange, version, 0, 0, 0, version < 50 ? " " : "+");
    }
    assertEquals(
        List.of(1, 50),
        exchange.replies().stream()
            .skip(1)
            .map(it -> at(it, "params.version").getAsInt())
            .toList());
    assertEquals(1, exchange.diagnostics().size());
  }

  @Test
  void aClientGetsOnlyTheFormsThatItTakes() {
    String objects = "OBJECT=N\nN:TYPE=INTEGER";
    JsonElement flat = RawExchange.about("piklib", objects).answer("documentSymbol");
    assertEquals(
        List.of("N:5:file:///a", "TYPE:7:file:///a"), each(flat, "name", "kind", "location.uri"));
    assertEquals("N", at(flat, "1.containerName").getAsString());
    RawExchange able =
        RawExchange.with(
            "{'textDocument':{'documentSymbol':{'hierarchicalDocumentSymbolSupport':true,"
                + "'symbolKind':{'valueSet':[7,19]}},'rename':{'prepareSupport':true},"
                + "'semanticTokens':{'tokenTypes':['variable','keyword']}}}");
    JsonElement offered = at(able.last(), "result.capabilities");
    assertEquals(
        json("['keyword','variable']"), at(offered, "semanticTokensProvider.legend.tokenTypes"));
    assertEquals(json("{'prepareProvider':true}"), at(offered, "renameProvider"));
    assertEquals(
        json("true"), at(RawExchange.with("{}").last(), "result.capabilities.renameProvider"));
    assertEquals(
        List.of("N:19:TYPE"),
        each(
            able.open("piklib", objects).answer("documentSymbol"),
            "name",
            "kind",
            "children.0.name"));
  }

  @Test
  void aDialectCommentBeatsTheLanguageId() {
    assertEquals(
        json("[]"), RawExchange.about("betty", "// dialect: blizzard\nint a = 1;").diagnostics());
    assertEquals(
        List.of("2"),
        each(RawExchange.about("betty", "# dialect: bety\nprint(1);").diagnostics(), "severity"));
  }

  @Test
  void aScrambledFileHasNoPlacesToPointAt() {
    RawExchange exchange = RawExchange.about("piklib", "{<C:0>}OBJECT=A\nA:CODE={[1+];}‸");
    assertEquals(
        List.of("0:0"), each(exchange.diagnostics(), "range.end.line", "range.end.character"));
    assertEquals(json("[]"), exchange.answer("documentSymbol"));
    assertEquals(json("[]"), exchange.answer("foldingRange"));
  }
}
