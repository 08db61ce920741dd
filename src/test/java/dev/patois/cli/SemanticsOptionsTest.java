package dev.patois.cli;

import static dev.patois.cli.CommandRun.patois;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.value.Type;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SemanticsOptionsTest {
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "rockstar",
          "7 over 2 plus \"1\"",
          "betty",
          "7 / 2 + \"1\"",
          "piklib",
          "[[7@2]+\"1\"]",
          "blizzard",
          "7 / 2 + \"1\"");
  private static final Map<String, String> MEANINGS =
      Map.of("rockstar", "3.51", "betty", "3.51", "piklib", "4", "blizzard", "31");
  private static final Map<String, String> PROGRAMS =
      Map.of(
          "rockstar", "Put 6 into X\nBuild X up\nSay X times 6",
          "betty", "x = 6; x++; println(x * 6);",
          "piklib", "X^SET(6);X^INC();OUT^PUT([X*6]);",
          "blizzard", "int x = 7; WRITELN(x * 6);");

  @TempDir Path folder;

  /** A plug-in's module. */
  public static final class AlwaysSeven implements SemanticsModule {
    @Override
    public void define(Rules rules) {
      rules.binary(BinaryOp.ADD, Type.ANY, Type.ANY, (left, right, context) -> context.number(7));
    }
  }

  static Stream<String[]> pairs() {
    return SPELLINGS.keySet().stream()
        .flatMap(
            grammar -> MEANINGS.keySet().stream().map(modules -> new String[] {grammar, modules}));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void theModulesAloneDecideTheValue(String grammar, String modules) {
    patois("eval", "-d", grammar, "--semantics", modules, SPELLINGS.get(grammar))
        .assertPrints(MEANINGS.get(modules) + "\n");
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void theLibraryWorksUnderAnyModules(String grammar, String modules) {
    CommandRun.withInput(PROGRAMS.get(grammar), "run", "-d", grammar, "--semantics", modules, "-")
        .assertPrints(grammar.equals("piklib") ? "OUT^PUT(42)\n" : "42\n");
  }

  @Test
  void aModuleCanBePutFirst() {
    patois("eval", "-d", "blizzard", "--with", "left-operand-cast", "2 + \"3\"")
        .assertPrints("5\n");
  }

  @Test
  void aGrammarGainsOperatorsThatItsOwnDialectLacks() {
    patois("eval", "-d", "betty", "--semantics", "rockstar", "(\"a\" + \"b\") * -2")
        .assertPrints("baba\n");
  }

  @Test
  void aPairThatNoRuleCoversIsARuntimeError() {
    patois("eval", "-d", "betty", "--without", "list-append", "[1] + 2")
        .assertFails(1, "runtime error: cannot add list and number");
  }

  @Test
  void aWrongModuleIsRefusedByName() {
    patois("eval", "-d", "betty", "--with", "list-apend", "1")
        .assertFails(2, "unknown module 'list-apend'; did you mean 'list-append'?");
    patois("eval", "-d", "betty", "--without", "inert-strings", "1")
        .assertFails(2, "which betty does not have");
  }

  @Test
  void aDescriptorExtendsABuiltInDialect() throws IOException {
    patois("eval", "-d", descriptor("left-operand-cast"), "2 + \"3\"").assertPrints("5\n");
    patois("eval", "-d", descriptor("magic"), "1")
        .assertFails(2, "mine.json: unknown module 'magic'");
  }

  @Test
  void aPluginAddsAModule() throws IOException {
    patois(
            "eval",
            "--plugin",
            jar(AlwaysSeven.class.getName()),
            "-d",
            "betty",
            "--with",
            "always-seven",
            "1 + 1")
        .assertPrints("7\n");
  }

  @Test
  void aBrokenPluginIsReported() throws IOException {
    patois("eval", "--plugin", jar("no.Such"), "-d", "betty", "--with", "such", "1")
        .assertFails(2, "cannot load a plug-in");
    patois("eval", "--plugin", descriptor("x"), "-d", "betty", "1")
        .assertFails(2, "this is not a jar");
  }

  @Test
  void theManualShowsTheExampleModuleAsItIs() throws IOException {
    String module =
        Files.readString(Path.of("examples/plugin/src/main/java/example/StringRotation.java"));
    assertTrue(Files.readString(Path.of("docs/semantics.md")).contains(module));
  }

  private String descriptor(String module) throws IOException {
    String json = "{\"format\": 1, \"extends\": \"blizzard\", \"add\": [\"" + module + "\"]}";
    return Files.writeString(folder.resolve("mine.json"), json).toString();
  }

  private String jar(String moduleClass) throws IOException {
    Path jar = folder.resolve("plugin.jar");
    try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/services/" + SemanticsModule.class.getName()));
      zip.write(moduleClass.getBytes(StandardCharsets.UTF_8));
    }
    return jar.toString();
  }
}
