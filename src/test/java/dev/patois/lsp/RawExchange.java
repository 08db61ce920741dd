package dev.patois.lsp;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Messages as a client would write them, all sent at once, and what the server then wrote. */
public final class RawExchange {
  static final String URI = "file:///a";

  /** Stands for the cursor in a test's text. */
  private static final String CURSOR = "‸";

  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private int requests;
  private String text = "";
  private String uri = URI;
  private String position = "";

  /** Starts after the handshake. Here and below, JSON may use single quotes. */
  public static RawExchange with(String capabilities) {
    return new RawExchange()
        .request("initialize", "{'capabilities':" + capabilities + "}")
        .note("initialized", "{}");
  }

  static RawExchange about(String languageId, String text) {
    return with("{}").open(languageId, text);
  }

  RawExchange raw(String body) {
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    sent.writeBytes(
        ("Content-Length: " + bytes.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
    sent.writeBytes(bytes);
    return this;
  }

  RawExchange request(String method, String params) {
    return raw(
        json("{'jsonrpc':'2.0','id':%d,'method':'%s','params':%s}"
                .formatted(++requests, method, params))
            .toString());
  }

  RawExchange note(String method, String params) {
    return raw(
        json("{'jsonrpc':'2.0','method':'%s','params':%s}".formatted(method, params)).toString());
  }

  RawExchange open(String languageId, String marked) {
    return open(URI, languageId, marked);
  }

  public RawExchange open(String file, String languageId, String marked) {
    String before = marked.substring(0, Math.max(0, marked.indexOf(CURSOR)));
    position =
        "{'line':%d,'character':%d}"
            .formatted(
                before.chars().filter(it -> it == '\n').count(),
                before.length() - before.lastIndexOf('\n') - 1);
    text = marked.replace(CURSOR, "");
    uri = file;
    return note(
        "textDocument/didOpen",
        "{'textDocument':{'uri':'%s','languageId':'%s','version':1,'text':%s}}"
            .formatted(uri, languageId, new JsonPrimitive(text)));
  }

  /** Asks about the cursor, or about the whole of the document that was opened last. */
  RawExchange ask(String method, String moreParams) {
    return request(
        "textDocument/" + method,
        "{'textDocument':{'uri':'%s'},'position':%s,'range':{'start':{'line':0,'character':0},'end':{'line':99999,'character':0}}%s}"
            .formatted(uri, position, moreParams.isEmpty() ? "" : "," + moreParams));
  }

  JsonElement answer(String method) {
    return answer(method, "");
  }

  JsonElement answer(String method, String moreParams) {
    JsonObject response = ask(method, moreParams).last();
    assertFalse(response.has("error"), response::toString);
    return response.get("result");
  }

  JsonObject last() {
    List<JsonObject> all = replies();
    return all.get(all.size() - 1);
  }

  /** What the server says is wrong with the document, when it last says anything. */
  JsonArray diagnostics() {
    return last().getAsJsonObject("params").getAsJsonArray("diagnostics");
  }

  /** All that was sent, for a server that is started in another way. */
  public byte[] bytes() {
    return sent.toByteArray();
  }

  List<JsonObject> replies() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PatoisServer.serve(new ByteArrayInputStream(bytes()), out);
    return Stream.of(out.toString(StandardCharsets.UTF_8).split("Content-Length: \\d+\r\n\r\n"))
        .skip(1)
        .map(body -> json(body).getAsJsonObject())
        .toList();
  }

  /** The document after a workspace edit. */
  String edited(JsonElement edit) {
    return edited(text, edit.getAsJsonObject().getAsJsonObject("changes").getAsJsonArray(uri));
  }

  static String edited(String original, JsonArray edits) {
    TreeMap<Integer, JsonObject> lastFirst = new TreeMap<>(Comparator.reverseOrder());
    edits.forEach(edit -> lastFirst.put(offset(original, edit, "start"), edit.getAsJsonObject()));
    StringBuilder result = new StringBuilder(original);
    lastFirst.forEach(
        (start, edit) ->
            result.replace(
                start, offset(original, edit, "end"), edit.get("newText").getAsString()));
    return result.toString();
  }

  private static int offset(String text, JsonElement edit, String side) {
    int start = 0;
    for (int line = at(edit, "range." + side + ".line").getAsInt(); line > 0; line--) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + at(edit, "range." + side + ".character").getAsInt();
  }

  /** The part at a dotted path, in which a number is an index. */
  static JsonElement at(JsonElement whole, String path) {
    JsonElement part = whole;
    for (String key : path.split("\\.")) {
      part =
          part.isJsonArray()
              ? part.getAsJsonArray().get(Integer.parseInt(key))
              : part.getAsJsonObject().get(key);
    }
    return part;
  }

  /** Some parts of each item of a list, joined by colons. */
  static List<String> each(JsonElement list, String... paths) {
    return list.getAsJsonArray().asList().stream()
        .map(
            item ->
                Stream.of(paths)
                    .map(path -> at(item, path).getAsString())
                    .collect(Collectors.joining(":")))
        .toList();
  }

  static JsonElement json(String lenient) {
    return JsonParser.parseString(lenient);
  }
}
