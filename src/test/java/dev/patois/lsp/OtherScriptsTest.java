package dev.patois.lsp;

import static dev.patois.lsp.RawExchange.at;
import static dev.patois.lsp.RawExchange.each;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts of a game share their names. Only the yard's is open in the editor. */
class OtherScriptsTest {
  private static final String SHARED =
      "OBJECT=COINS\nCOINS:TYPE=INTEGER\nOBJECT=BELL\nBELL:TYPE=TIMER\nOBJECT=RING\nRING:TYPE=BEHAVIOUR\nRING:CODE={DOOR^OPEN();}\n";
  private static final String SCENE =
      "OBJECT=DOOR\nDOOR:TYPE=ANIMO\nOBJECT=OWN\nOWN:TYPE=BOOL\nOWN:ONINIT={%s}\n";

  @TempDir Path game;

  @BeforeEach
  void write() throws IOException {
    Path data = Files.createDirectories(game.resolve("dane/farm")).getParent();
    Files.writeString(
        data.resolve("application.def"),
        """
        OBJECT=FARM
        FARM:TYPE=APPLICATION
        FARM:PATH=farm
        FARM:EPISODES=DAY
        OBJECT=DAY
        DAY:TYPE=EPISODE
        DAY:PATH=farm
        DAY:SCENES=YARD,BARN
        OBJECT=YARD
        YARD:TYPE=SCENE
        YARD:PATH=farm
        OBJECT=BARN
        BARN:TYPE=SCENE
        BARN:PATH=farm
        """);
    Files.writeString(script("FARM"), SHARED);
    Files.writeString(script("YARD"), "");
    Files.writeString(
        script("BARN"),
        SCENE.formatted("COINS^INC();") + "# ż\nOBJECT=HAY\n",
        Charset.forName("windows-1250"));
  }

  private Path script(String name) {
    return game.resolve("dane/farm").resolve(name + ".cnv");
  }

  private RawExchange inYard(String code) {
    return RawExchange.with("{}")
        .open(script("YARD").toUri().toString(), "piklib", SCENE.formatted(code));
  }

  private static List<String> files(Collection<String> uris) {
    return uris.stream().map(uri -> uri.substring(uri.lastIndexOf('/') + 1)).toList();
  }

  private List<String> renamedFiles(String code) {
    return files(
        at(inYard(code).answer("rename", "'newName':'FRESH'"), "changes")
            .getAsJsonObject()
            .keySet());
  }

  private String refusal(String code, String newName) {
    return at(inYard(code).ask("rename", "'newName':'" + newName + "'").last(), "error.message")
        .getAsString();
  }

  @Test
  void aDefinitionMayBeInAnotherScript() {
    assertEquals(
        List.of("FARM.cnv:0"),
        files(each(inYard("‸coins^SET(1);").answer("definition"), "uri", "range.start.line")));
    assertEquals(
        List.of("application.def:11"),
        files(
            each(inYard("DAY^GOTO(\"B‸ARN\");").answer("definition"), "uri", "range.start.line")));
  }

  @Test
  void anOpenScriptCountsAsItIsTypedAndNotAsItIsSaved() {
    RawExchange exchange =
        RawExchange.with("{}")
            .open(script("FARM").toUri().toString(), "piklib", "\n\n" + SHARED)
            .open(script("YARD").toUri().toString(), "piklib", SCENE.formatted("‸COINS^INC();"));
    assertEquals(List.of("2"), each(exchange.answer("definition"), "range.start.line"));
  }

  @Test
  void completionKnowsTheGamesObjectsAndTheirTypes() {
    List<String> methods = each(inYard("BELL^‸").answer("completion"), "label");
    assertTrue(methods.contains("GETTICKS") && !methods.contains("INC"), methods::toString);
    List<String> ofRand = each(inYard("rand^‸").answer("completion"), "label");
    assertTrue(ofRand.contains("GETPLENTY") && !ofRand.contains("INC"), ofRand::toString);
    List<String> names = each(inYard("‸").answer("completion"), "label");
    assertTrue(names.contains("COINS") && !names.contains("HAY"), names::toString);
  }

  @Test
  void aClassFileIsAScriptButANoteIsNot() throws IOException {
    Path classes = Files.createDirectories(game.resolve("common/classes"));
    for (String name : List.of("hen.class", "notes.txt")) {
      String uri = Files.writeString(classes.resolve(name), "").toUri().toString();
      JsonElement symbols =
          RawExchange.with("{}").open(uri, "plaintext", "OBJECT=EGGS").answer("documentSymbol");
      assertEquals(name.endsWith(".txt"), symbols.isJsonNull(), name);
    }
  }

  @Test
  void renameReachesEveryScriptThatSharesTheName() {
    assertEquals(List.of("YARD.cnv", "FARM.cnv", "BARN.cnv"), renamedFiles("‸COINS^INC();"));
    assertEquals(List.of("YARD.cnv", "FARM.cnv", "BARN.cnv"), renamedFiles("‸DOOR^OPEN();"));
    assertEquals(List.of("YARD.cnv"), renamedFiles("‸OWN^SET(TRUE);"));
  }

  @Test
  void renameRefusesWhatAnotherFileStandsInTheWayOf() throws IOException {
    assertTrue(refusal("‸OWN^SET(TRUE);", "BELL").contains("FARM.cnv uses it"));
    assertTrue(refusal("‸BARN^RUN();", "SHED").contains("file has the same name"));
    Files.writeString(script("BARN"), "{<C:0>}" + SCENE.formatted("COINS^INC();"));
    assertTrue(refusal("‸COINS^INC();", "GOLD").contains("is scrambled"));
  }
}
