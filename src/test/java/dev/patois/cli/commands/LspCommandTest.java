package dev.patois.cli.commands;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.cli.CommandRun;
import dev.patois.lsp.RawExchange;
import dev.patois.source.Span;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.Parse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LspCommandTest {
  /** A plug-in that is only a front end. Its whole language is the one word {@code hush}. */
  public static final class Hush implements FrontEnd {
    @Override
    public String name() {
      return "hush";
    }

    @Override
    public Program program(Parse parse) {
      return new Program(formula(parse), Program.Result.NOTHING);
    }

    @Override
    public Node formula(Parse parse) {
      Span whole = parse.source().span(0, parse.source().text().length());
      if (!whole.text().equals("hush")) {
        parse.error(whole, "too loud");
      }
      return Node.Block.of(whole);
    }
  }

  @Test
  void aPluginsDialectGetsDiagnosticsByItsNameOrItsExtension(@TempDir Path folder)
      throws IOException {
    Path jar = folder.resolve("hush.jar");
    try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/services/" + FrontEnd.class.getName()));
      zip.write(Hush.class.getName().getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("META-INF/patois/hush.json"));
      zip.write(
          """
          {"format": 1, "extends": "blizzard", "grammar": "hush", "extensions": [".hush"]}"""
              .getBytes(StandardCharsets.UTF_8));
    }
    for (RawExchange editor :
        List.of(
            RawExchange.with("{}").open("file:///a", "hush", "HEY"),
            RawExchange.with("{}").open("file:///a.hush", "", "HEY"))) {
      CommandRun run = CommandRun.withInput(editor.bytes(), "lsp", "--plugin", jar.toString());
      assertTrue(run.out().contains("\"message\":\"too loud\""), run::toString);
      assertFalse(CommandRun.withInput(editor.bytes(), "lsp").out().contains("too loud"));
    }
  }

  @Test
  void aMissingPluginIsNamedBeforeAnythingIsServed() {
    CommandRun.patois("lsp", "--plugin", "none.jar").assertFails(2, "none.jar: no such file");
  }
}
