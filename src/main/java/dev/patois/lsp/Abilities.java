package dev.patois.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a client said it can do. What it did not mention, it cannot. */
record Abilities(@Nullable JsonElement capabilities) {
  static final Abilities NONE = new Abilities(null);

  /** Whether the capability at a dotted path is on, or is there if it is no boolean. */
  boolean has(String path) {
    JsonElement found = at(path);
    return found instanceof JsonPrimitive flag && flag.isBoolean()
        ? flag.getAsBoolean()
        : found != null && !found.isJsonNull();
  }

  /** The strings or numbers that are listed at a path. */
  List<String> list(String path) {
    return at(path) instanceof JsonArray items
        ? items.asList().stream()
            .filter(JsonElement::isJsonPrimitive)
            .map(JsonElement::getAsString)
            .toList()
        : List.of();
  }

  int number(String path, int ifAbsent) {
    return at(path) instanceof JsonPrimitive number && number.isNumber()
        ? number.getAsInt()
        : ifAbsent;
  }

  private @Nullable JsonElement at(String path) {
    JsonElement found = capabilities;
    for (String key : path.split("\\.")) {
      found = found instanceof JsonObject object ? object.get(key) : null;
    }
    return found;
  }
}
