package dev.patois.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.engine.DialectComment;
import dev.patois.engine.Language;
import dev.patois.jvm.Folders;
import dev.patois.jvm.Jvm;
import dev.patois.language.Role;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Renames every variable of whole programs, one after another, and runs what comes of it. */
class RenamingTest {
  static Stream<Path> examples() {
    return Folders.search(Path.of("examples"), name -> Jvm.catalog().forFile(name) != null).stream()
        .filter(file -> Files.exists(beside(file, ".out")));
  }

  private static Path beside(Path file, String extension) {
    return Path.of(file.toString().replaceFirst("\\.\\w+$", extension));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleDoesTheSameUnderOtherNames(Path file) throws IOException {
    Source source = Source.of(file.toString(), Files.readString(file));
    Language usual = Jvm.catalog().forFile(file.toString());
    Language language =
        DialectComment.choose(DialectComment.in(source, Jvm.catalog(), usual), usual);
    Document document = Document.read(language, source);
    int renamed = 0;
    for (int i = 0; i < document.bindings().mentions().size(); i++) {
      Bindings.Mention mention = document.bindings().mentions().get(i);
      Definition definition = document.bindings().definitionOf(mention);
      // A host hears an object's name, so that is part of what the program prints.
      boolean isHosts =
          definition != null
              && definition.role() == Role.OBJECT
              && new Glossary(language)
                  .methodsOf(document.bindings().typeOf(mention.name()))
                  .isEmpty();
      if (definition != null && !isHosts && definition.place().equals(mention.span())) {
        String name = "z" + (char) ('a' + i / 26 % 26) + (char) ('a' + i % 26) + "q";
        try {
          List<Edit> edits =
              new Renaming(
                      mention.name(),
                      List.of(new Renaming.Part(document, Namesakes.of(document, mention))))
                  .to(name);
          document =
              Document.read(
                  language, Source.of("renamed", Edit.apply(document.source(), edits).text()));
          renamed++;
        } catch (Renaming.Refused refused) {
          assertFalse(refused.getMessage().contains("is taken"), refused::getMessage);
        }
      }
    }
    assertTrue(renamed > 0);
    Path input = beside(file, ".in");
    StringWriter out = new StringWriter();
    language
        .compileProgram(document.source(), Limits.DEFAULT)
        .run(
            Environment.EMPTY
                .withOutput(out)
                .withInput(
                    new BufferedReader(
                        new StringReader(Files.exists(input) ? Files.readString(input) : ""))));
    assertEquals(Files.readString(beside(file, ".out")), out.toString());
  }
}
