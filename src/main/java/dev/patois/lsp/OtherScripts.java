package dev.patois.lsp;

import dev.patois.editing.Document;
import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.jvm.GameFolder;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The other scripts of a game that a script shares its names with, open in the editor or not. */
final class OtherScripts {
  private record Saved(FileTime changed, long size, Page page) {}

  private final Catalog catalog;
  private final Documents documents;
  private final Map<Path, Saved> saved = new HashMap<>();

  OtherScripts(Catalog catalog, Documents documents) {
    this.catalog = catalog;
    this.documents = documents;
  }

  /** The file that a URI names on this machine, if it names one. */
  static @Nullable Path pathOf(String uri) {
    try {
      return uri.startsWith("file:") ? Path.of(URI.create(uri)).normalize() : null;
    } catch (IllegalArgumentException noPath) {
      return null;
    }
  }

  /** The nearest come first. Outside a game there are none. */
  List<Page> of(Page page) {
    Path script = pathOf(page.uri());
    Language language = page.document().language();
    List<Page> pages = new ArrayList<>();
    if (script != null && language.provider().games() != null) {
      for (Path path : GameFolder.neighbours(script, catalog)) {
        Page open = documents.pageAt(path);
        Page found = open == null ? fromDisk(path, language) : open;
        if (found != null) {
          pages.add(found);
        }
      }
    }
    return pages;
  }

  /** A file that cannot be read defines nothing. {@code patois check} is what reports that. */
  private @Nullable Page fromDisk(Path path, Language language) {
    try {
      FileTime changed = Files.getLastModifiedTime(path);
      long size = Files.size(path);
      Saved known = saved.get(path);
      if (size >= Limits.DEFAULT.mostSourceBytes()) {
        return null;
      } else if (known == null || !known.changed.equals(changed) || known.size != size) {
        known = new Saved(changed, size, read(path, language));
        saved.put(path, known);
      }
      return known.page;
    } catch (IOException | InputException unreadable) {
      return null;
    }
  }

  private static Page read(Path path, Language language) throws IOException {
    String uri = path.toUri().toString();
    byte[] bytes = Files.readAllBytes(path);
    Source source = language.decode(uri, bytes, null);
    // If decoding did more than choose an encoding, an editor would show another text.
    boolean isShown =
        ascii(source.text()).equals(ascii(new String(bytes, StandardCharsets.ISO_8859_1)));
    return new Page(
        uri,
        isShown ? new Positions(source, 0) : Positions.in(uri, ""),
        Document.read(language, source),
        List.of());
  }

  private static String ascii(String text) {
    return text.replaceAll("\\P{ASCII}+", "");
  }
}
