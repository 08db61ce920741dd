package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's Java snippets compile, and their assertions hold. */
class ManualSnippetsTest {
  private static final Pattern SNIPPET = Pattern.compile("(?s)```java\n(.*?)```");
  private static final String PACKAGES =
      "dev.patois dev.patois.ast dev.patois.grammar dev.patois.language dev.patois.source java.io java.math java.time java.util javax.script org.antlr.v4.runtime";

  @TempDir Path folder;

  static List<String> snippets() throws IOException {
    String pages =
        Files.readString(Path.of("docs/embedding.md"))
            + Files.readString(Path.of("docs/dialects/piklib.md"))
            + Files.readString(Path.of("docs/dialects/piklib-games.md"));
    return SNIPPET.matcher(pages).results().map(match -> match.group(1)).toList();
  }

  @ParameterizedTest(name = "snippet {index}")
  @MethodSource("snippets")
  void runs(String snippet) throws Exception {
    assertTrue(snippet.contains("assert "), "a snippet must show what it gives");
    String imports = PACKAGES.replaceAll("\\S+", "import $0.*;");
    Path file =
        Files.writeString(
            folder.resolve("Snippet.java"),
            imports
                + "public class Snippet { public static void run() throws Exception {"
                + snippet
                + "}}");
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString());
    assertEquals(0, status, errors::toString);
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.setDefaultAssertionStatus(true);
      loader.loadClass("Snippet").getMethod("run").invoke(null);
    }
  }
}
