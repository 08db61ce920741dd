package dev.patois.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesTest {
  private static final String OBJECTS =
      """
      OBJECT=N
      N:TYPE=INTEGER
      N:ONINIT=GO
      OBJECT=GO
      GO:TYPE=BEHAVIOUR
      GO:CODE={@INT("K",1);n^SET([K+N]);}
      """;

  private Editor editor;

  @BeforeEach
  void start() throws IOException {
    editor = new Editor();
    editor.initialize();
  }

  @AfterEach
  void stop() throws IOException {
    editor.close();
    assertEquals(List.of(), editor.log);
  }

  private static String outline(List<DocumentSymbol> symbols) {
    return symbols.stream()
        .map(it -> it.getName() + (it.getChildren().isEmpty() ? "" : outline(it.getChildren())))
        .toList()
        .toString();
  }

  @Test
  void diagnosticsFollowTheTextAndCountUtf16() throws Exception {
    List<Diagnostic> errors = editor.open("blizzard", "\r\nWRITE(\"😀😀\" + );");
    assertEquals(new Position(1, 15), errors.get(0).getRange().getStart());
    assertEquals(List.of(), editor.change("WRITE(1);"));
    assertEquals(2, editor.change("int a = ;\nint b = ;").size());
    assertEquals(List.of(), editor.closeDocument());
  }

  @Test
  void aSourceThatNestsTooDeeplyIsADiagnostic() throws Exception {
    assertEquals(1, editor.open("betty", "(".repeat(50_000)).size());
  }

  @Test
  void tokensAreSplitAtLinesAndCountUtf16() throws Exception {
    String text = "str s = \"😀\"; /* a\nb */ WRITE(s);";
    editor.open("blizzard", text);
    assertEquals(
        "[str=keyword, s=variable, ==operator, \"😀\"=string, /* a=comment, b */=comment,"
            + " WRITE=function, s=variable]",
        editor.tokens(text).toString());
  }

  @Test
  void theTreeDecidesWhatAWordIs() throws Exception {
    String text =
        "Echo takes round\nGive back round\n\nTommy was a big bad brother\nBuild Tommy up";
    editor.open("rockstar", text);
    List<String> tokens = editor.tokens(text);
    List<String> wanted =
        List.of("Echo=function", "round=parameter", "was=keyword", "Build=keyword");
    assertTrue(tokens.containsAll(wanted), tokens::toString);
    assertTrue(tokens.stream().anyMatch(it -> it.endsWith("brother=number")), tokens::toString);
  }

  @Test
  void hoverShowsAPoeticNumber() throws Exception {
    editor.open("rockstar", "Tommy was a big bad brother\nBuild Tommy up");
    assertEquals("number: 1337", editor.hover(0, 14));
    assertNull(editor.hover(1, 7));
  }

  @Test
  void hoverEvaluatesConstantsAndNothingElse() throws Exception {
    editor.open("betty", "println(\"😀\", 2 * 3 + 1);\nwhile (x) { return; }");
    assertEquals("number: 7", editor.hover(0, 14).toLowerCase(Locale.ROOT));
    assertNull(editor.hover(1, 7));
    assertNull(editor.hover(1, 14));
  }

  @Test
  void hoverStopsAtItsLimits() throws Exception {
    editor.open("rockstar", "Say \"ab\" times 1000000");
    assertTrue(editor.hover(0, 10).startsWith("limit error"));
  }

  @Test
  void definitionRespectsScopesAndCase() throws Exception {
    editor.open(
        "betty",
        "global x;\nfunc f(x) { return X; }\nfunc g() { y = 1; x = y; }\nfunc main() { F(y); }");
    assertEquals("1:7", editor.definition(1, 19));
    assertEquals("0:7", editor.definition(2, 18));
    assertEquals("1:5", editor.definition(3, 14));
    assertEquals("", editor.definition(3, 16));
    assertEquals("[x, f[x], g[y], main]", outline(editor.symbols()));
  }

  @Test
  void caseMattersWhereThePolicySaysSo() throws Exception {
    editor.open("blizzard", "int a = 1;\nWRITE(a, A);");
    assertEquals("0:4", editor.definition(1, 6));
    assertEquals("", editor.definition(1, 9));
  }

  @Test
  void objectsHaveSymbolsAndDefinitions() throws Exception {
    editor.open("scene.cnv", "plaintext", OBJECTS);
    assertEquals("[N[TYPE, ONINIT], GO[TYPE, CODE[K]]]", outline(editor.symbols()));
    assertEquals("0:7", editor.definition(5, 21));
    assertEquals("0:7", editor.definition(5, 30));
    assertEquals("5:14", editor.definition(5, 28));
    assertEquals("3:7", editor.definition(2, 10));
    assertEquals("3:7", editor.definition(4, 0));
    List<String> tokens = editor.tokens(OBJECTS);
    assertTrue(
        tokens.containsAll(List.of("INT=function", "SET=method", "TYPE=property", "n=class")),
        tokens::toString);
  }

  @Test
  void methodsAreOfferedOnlyAfterACaret() throws Exception {
    editor.open("piklib", OBJECTS);
    Set<String> words = editor.completions(5, 21).keySet();
    assertTrue(words.containsAll(List.of("@IF", "@LOOP", "GO", "K")), words::toString);
    assertFalse(words.contains("SET") || words.contains("declare"));
    assertTrue(editor.completions(5, 23).keySet().containsAll(List.of("SET", "INC")));
  }

  @Test
  void completionReplacesEveryTypedWordOfAName() throws Exception {
    editor.open("rockstar", "my heart is 5\nSay my he");
    Map<String, CompletionItem> items = editor.completions(1, 9);
    assertTrue(items.keySet().containsAll(List.of("whisper", "isn't", "mysterious")));
    assertEquals(
        new Position(1, 4), items.get("my heart").getTextEdit().getLeft().getRange().getStart());
  }

  @Test
  void completionKnowsTheNamesOfAHalfTypedFunction() throws Exception {
    editor.open("betty", "func f(hidden) { }\nfunc main() { total = 1; print(to");
    Set<String> words = editor.completions(1, 33).keySet();
    assertTrue(words.containsAll(List.of("total", "f", "println", "foreach")), words::toString);
    assertFalse(words.contains("hidden"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rockstar/roman.rock",
        "betty/queens.betty",
        "piklib/orchard.cnv",
        "blizzard/journey.bzz"
      })
  void everyPrefixOfAnExampleIsServed(String example) throws Exception {
    String whole = Files.readString(Path.of("examples", example));
    assertEquals(List.of(), editor.open(example, "", whole));
    for (int end = 0; end <= whole.length(); end++) {
      String text = whole.substring(0, end);
      int line = (int) text.chars().filter(it -> it == '\n').count();
      int column = end - text.lastIndexOf('\n') - 1;
      editor.change(text);
      editor.tokens(text);
      editor.symbols();
      editor.hover(line, column);
      editor.definition(line, column);
      assertFalse(editor.completions(line, column).isEmpty(), text);
    }
  }
}
