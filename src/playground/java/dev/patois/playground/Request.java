package dev.patois.playground;

import dev.patois.engine.Catalog;
import dev.patois.engine.Language;
import dev.patois.engine.Syntax;
import dev.patois.json.Json;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import java.io.BufferedReader;
import java.io.StringReader;
import java.time.Duration;
import java.util.List;

/** A script, and what the page gives it. Any script may be a stranger's, so all have limits. */
record Request(Language language, Source source, Environment environment) {
  private static final Limits SIZES =
      Limits.DEFAULT
          .withMaxValueSize(5_000_000)
          .withMaxSourceSize(1_000_000)
          .withMaxMemory(256L << 20);

  static Request of(Json json, Catalog catalog) {
    Language language = catalog.language(json.require("dialect").string());
    Json semantics = json.get("semantics");
    if (semantics != null) {
      language = language.withSemanticsOf(catalog.language(semantics.string()));
    }
    Json input = json.get("input");
    Json seconds = json.get("seconds");
    return new Request(
        language.without(names(json, "remove")).with(names(json, "add")),
        Source.of("program", json.require("code").string()),
        Environment.EMPTY
            .withInput(new BufferedReader(new StringReader(input == null ? "" : input.string())))
            .withLimits(
                seconds == null
                    ? SIZES
                    : SIZES.withTimeout(Duration.ofSeconds(seconds.integer()))));
  }

  private static List<String> names(Json json, String key) {
    Json names = json.get(key);
    return names == null ? List.of() : names.strings();
  }

  /** The source as {@code eval} reads it: an expression, or else a program. */
  Syntax.Reading read() {
    return language.syntax().formula(source, environment.limits());
  }
}
