package dev.patois.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.source.InputException;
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

  /** The language identifier decides, or else the extension. */
  @Nullable Language choose(String languageId, String uri) {
    Language language =
        catalog.names().contains(languageId) ? catalog.language(languageId) : catalog.forFile(uri);
    // Variants are keyed by grammar, so a document that names its own variant keeps it.
    return language == null ? null : variantByGrammar.getOrDefault(language.name(), language);
  }
}
