package dev.patois.conformance.suite;

import dev.patois.json.Json;
import dev.patois.jvm.Folders;
import dev.patois.jvm.TextFiles;
import dev.patois.source.Decoding;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the texts of suites: in files, in folders, or bundled with Patois. */
public final class SuiteFiles {
  private static final String BUNDLED = "dev/patois/bundled/conformance";
  private static final int MOST_BYTES = 256 << 20;

  private SuiteFiles() {}

  /** One file, or the {@code .json} files at any depth of a folder, in sorted order. */
  public static List<Source> at(Path path, @Nullable Charset encoding) {
    List<Path> files = Files.isDirectory(path) ? search(path) : List.of(path);
    return files.stream().map(file -> read(file, encoding)).toList();
  }

  /** Patois's own suites, under names such as {@code betty/lists.json}. */
  public static List<Source> bundled() {
    try {
      var code = SuiteFiles.class.getProtectionDomain().getCodeSource().getLocation();
      return bundledIn(Path.of(code.toURI()));
    } catch (IOException | URISyntaxException e) {
      throw new InputException("cannot read the bundled suites: " + e.getMessage());
    }
  }

  /** If a file holds what was meant as a suite, well formed or not, the origin that it gives. */
  public static @Nullable String originOf(Path file) {
    try {
      Json json = Files.isRegularFile(file) ? Json.parse(read(file, null)) : null;
      if (json == null || json.get("format") == null) {
        return null;
      }
      Json origin = json.get("origin");
      return origin == null ? "" : String.valueOf(origin.plain());
    } catch (InputException notJson) {
      return null;
    }
  }

  static List<Source> bundledIn(Path jarOrFolder) throws IOException {
    if (Files.isDirectory(jarOrFolder)) {
      return namedFrom(jarOrFolder.resolve(BUNDLED));
    }
    try (FileSystem jar = FileSystems.newFileSystem(jarOrFolder)) {
      return namedFrom(jar.getPath(BUNDLED));
    }
  }

  private static List<Source> namedFrom(Path root) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Path file : search(root)) {
      sources.add(Source.of(Folders.withSlashes(root.relativize(file)), Files.readString(file)));
    }
    return sources;
  }

  private static Source read(Path file, @Nullable Charset encoding) {
    byte[] bytes = TextFiles.bytes(file, MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new InputException(file + ": a suite may have at most " + MOST_BYTES + " bytes");
    }
    return Decoding.decode(file.toString(), bytes, encoding, null);
  }

  private static List<Path> search(Path folder) {
    List<Path> found =
        Folders.search(folder, name -> name.toLowerCase(Locale.ROOT).endsWith(".json"));
    if (found.isEmpty()) {
      throw new InputException(folder + ": this folder holds no .json files");
    }
    return found;
  }
}
