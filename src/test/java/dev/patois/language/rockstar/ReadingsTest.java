package dev.patois.language.rockstar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.engine.Language;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.syntax.Parse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starship's habits, which a descriptor switches on one by one. */
class ReadingsTest {
  @TempDir Path folder;

  private Language variant(String keys) throws IOException {
    String text = ("{'format': 1, " + keys + "}").replace('\'', '"');
    return Jvm.catalog().language(Files.writeString(folder.resolve("mine.json"), text).toString());
  }

  private static Parse parse(Language language, String song) {
    return language.syntax().program(Source.of("song", song), Limits.DEFAULT).parse();
  }

  @Test
  void aVariantSwitchesOneOn() throws IOException {
    Language mine = variant("'extends': 'rockstar', 'readings': ['run-on-statements']");
    Parse parse = parse(mine, "say 1 say 2");
    assertEquals(List.of(), parse.errors());
    assertEquals(
        List.of("say", "1", "say", "2"),
        parse.lexemes().stream().map(token -> token.span().text()).toList());
  }

  @Test
  void theyAreInheritedOnlyWithTheGrammar() throws IOException {
    assertEquals(4, variant("'extends': 'rockstar-starship'").descriptor().readings().size());
    Language other = variant("'extends': 'rockstar-starship', 'grammar': 'betty'");
    assertEquals(List.of(), other.descriptor().readings());
  }

  @Test
  void anUnknownOneIsRefused() {
    String keys = "'extends': 'rockstar', 'readings': ['local-conversion']";
    String message = assertThrows(InputException.class, () -> variant(keys)).getMessage();
    assertTrue(message.contains("unknown reading 'local-conversion'"), message);
  }

  @Test
  void onlyASessionsFirstPronounStartsAsTheArguments() {
    String[] inputs = {"Put \"I\" into I", "Lola says la", "It is \"lo\"", "arguments plus Lola"};
    assertEquals("Ilo", Rockstar1Test.lastOf("rockstar-starship", inputs));
  }
}
