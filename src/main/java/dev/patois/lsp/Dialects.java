package dev.patois.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.jvm.GameFolder;
import dev.patois.language.Games;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks the dialect of a document. */
final class Dialects {
  private final Catalog catalog;
  private final Map<String, Language> variantByGrammar = new HashMap<>();

  Dialects(Catalog catalog) {
    this.catalog = catalog;
  }

  Catalog catalog() {
    return catalog;
  }

  /** Takes the option {@code "dialects": [...]}. Each stands in for its grammar's usual one. */
  void configure(@Nullable Object options) {
    JsonElement names = options instanceof JsonObject object ? object.get("dialects") : null;
    if (names == null || names.isJsonNull()) {
      return;
    }
    for (JsonElement name : names.isJsonArray() ? names.getAsJsonArray() : List.of(names)) {
      if (!name.isJsonPrimitive()) {
        throw new InputException("\"dialects\" must be a list of names, but holds " + name);
      }
      Language variant = catalog.language(name.getAsString());
      variantByGrammar.put(variant.descriptor().grammar(), variant);
    }
  }

  /** The language identifier decides, or else the extension. A game's script has the game's. */
  @Nullable Language choose(String languageId, String uri) {
    Language language =
        catalog.names().contains(languageId) ? catalog.language(languageId) : catalog.forFile(uri);
    Language ofGame = ofGame(OtherScripts.pathOf(uri), language);
    if (ofGame != null) {
      return ofGame;
    }
    // Variants are keyed by grammar, so a document that names its own variant keeps it.
    return language == null ? null : variantByGrammar.getOrDefault(language.name(), language);
  }

  /**
   * The dialect of the game that a file is a script of, unless the file has a variant of its own.
   */
  private @Nullable Language ofGame(@Nullable Path file, @Nullable Language named) {
    boolean mayBeScript =
        named == null
            || (named.provider().games() != null && named.name().equals(named.provider().name()));
    GameFolder game = file != null && mayBeScript ? GameFolder.around(file, catalog) : null;
    if (file == null || game == null) {
      return null;
    }
    Games games = game.games();
    boolean isScript =
        named != null
            || games
                .neighbours(game.files(), games.mark(), Limits.DEFAULT)
                .contains(game.pathOf(file));
    return isScript ? catalog.language(games.dialect()) : null;
  }
}
