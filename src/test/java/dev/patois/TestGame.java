package dev.patois;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.language.GameFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A game in memory: the application APP, the episodes ONE (scenes A, B) and TWO (scene C). */
public final class TestGame {
  public final Map<String, byte[]> files = new TreeMap<>();
  public final Map<String, byte[]> saves = new TreeMap<>();
  public final List<String> warnings = new ArrayList<>();
  public final StringWriter output = new StringWriter();

  public TestGame() {
    script(
        "dane/application.def",
        "APP APPLICATION PATH=G EPISODES=ONE,TWO",
        "ONE EPISODE PATH=G\\ONE SCENES=A,B",
        "TWO EPISODE PATH=G\\TWO SCENES=C",
        "A SCENE PATH=G\\ONE\\A",
        "B SCENE PATH=G\\ONE\\B",
        "C SCENE PATH=G\\TWO\\C");
    application();
  }

  /** An object file, from objects that are each written as {@code NAME TYPE KEY=value ...}. */
  public static String objects(String... objects) {
    StringBuilder text = new StringBuilder();
    for (String object : objects) {
      String[] words = object.split(" ", -1);
      text.append("OBJECT=" + words[0] + "\n" + words[0] + ":TYPE=" + words[1] + "\n");
      Arrays.stream(words)
          .skip(2)
          .forEach(property -> text.append(words[0] + ":" + property + "\n"));
    }
    return text.toString();
  }

  public TestGame file(String path, String text) {
    files.put(path, text.getBytes(UTF_8));
    return this;
  }

  public TestGame script(String path, String... objects) {
    return file(path, objects(objects));
  }

  public TestGame application(String... objects) {
    return script("dane/g/app.cnv", objects);
  }

  public TestGame episode(String name, String... objects) {
    return script("dane/g/" + name + "/" + name + ".cnv", objects);
  }

  public TestGame scene(String name, String... objects) {
    return script(
        "dane/g/" + (name.equals("c") ? "two/" : "one/") + name + "/" + name + ".cnv", objects);
  }

  public Game.Builder builder() {
    return Game.in(GameFiles.inMemory(files))
        .saves(GameFiles.inMemory(saves))
        .warnings(warning -> warnings.add(warning.toString()));
  }

  public Game start() {
    return builder().start(Run.quiet().output(output));
  }

  /** Writes the files into a folder, and answers its name. */
  public String writeTo(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    return folder.toString();
  }
}
