package dev.patois.conformance.suite;

import dev.patois.engine.Catalog;
import dev.patois.json.Json;
import dev.patois.jvm.DescriptorFiles;
import dev.patois.outcome.Outcome;
import dev.patois.source.InputException;
import dev.patois.source.Kind;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a suite strictly, since a misspelt key would otherwise be a check that never runs. It reads
 * {@link Json}, since the trees and bindings of jackson-databind would lose each error's place.
 */
public final class SuiteReader {
  static final long FORMAT = 1;

  private final Catalog catalog;
  private final Set<String> knownDialects;

  public SuiteReader(Catalog catalog) {
    this.catalog = catalog;
    this.knownDialects = new HashSet<>(catalog.names());
  }

  /** The suite in a source, or an {@link InputException} that names the file, case and key. */
  public Suite read(Source source) {
    Json suite = Json.parse(source);
    Json format = suite.require("format");
    if (format.integer() != FORMAT) {
      throw format.error("'format' is " + format.integer() + ", but Patois reads format " + FORMAT);
    }
    suite.allowOnly("$schema", "format", "dialect", "origin", "cases");
    checkFreeText(suite, "$schema");
    checkFreeText(suite, "origin");
    String dialect = dialect(suite, null, source);

    List<Case> cases = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Json item : suite.require("cases").items()) {
      String name = item.within("case " + (cases.size() + 1)).require("name").string();
      Json named = item.within("case '" + name + "'");
      if (!names.add(name)) {
        throw named.require("name").error("an earlier case has the same 'name'");
      }
      String own = dialect(named, dialect, source);
      allowKeysOfCase(named);
      if (own == null) {
        throw named.error("neither the case nor its suite has a 'dialect'");
      }
      cases.add(readCase(name, named, own, expectation(named.require("expect"))));
    }
    return new Suite(source.name(), cases);
  }

  /** A case as a harness is given it: on its own, with a dialect and with no expectation. */
  public static Case question(Source source) {
    Json json = Json.parse(source);
    allowKeysOfCase(json);
    String name = Objects.requireNonNullElse(string(json, "name"), source.name());
    return readCase(name, json, json.require("dialect").string(), Outcome.NOTHING);
  }

  private static void allowKeysOfCase(Json json) {
    json.allowOnly(
        "name",
        "expr",
        "program",
        "dialect",
        "vars",
        "stdin",
        "args",
        "maxSteps",
        "note",
        "expect");
    checkFreeText(json, "note");
  }

  private static Case readCase(String name, Json json, String dialect, Outcome expected) {
    boolean isProgram = json.get("program") != null;
    if (isProgram == (json.get("expr") != null)) {
      throw json.error("a case needs exactly one of 'expr' and 'program'");
    }

    Json stdin = json.get("stdin");
    Json arguments = json.get("args");
    return new Case(
        name,
        dialect,
        json.require(isProgram ? "program" : "expr").string(),
        isProgram,
        variables(json.get("vars")),
        stdin == null ? "" : stdin.string(),
        arguments == null ? List.of() : arguments.strings(),
        positive(json, "maxSteps", Long.MAX_VALUE),
        expected);
  }

  private @Nullable String dialect(Json owner, @Nullable String inherited, Source source) {
    Json dialect = owner.get("dialect");
    if (dialect == null) {
      return inherited;
    }
    String name = locate(dialect.string(), source);
    if (!knownDialects.contains(name)) {
      try {
        catalog.language(name);
      } catch (InputException e) {
        throw dialect.error("'dialect' cannot be used: " + e.getMessage());
      }
      knownDialects.add(name);
    }
    return name;
  }

  /** A descriptor's path starts at the suite's folder, so that the two can move together. */
  private String locate(String dialect, Source suite) {
    if (catalog.names().contains(dialect)) {
      return dialect;
    }
    Path file = DescriptorFiles.locate(dialect, Path.of(suite.name()));
    return file == null ? dialect : file.toString();
  }

  private static Map<String, @Nullable Object> variables(@Nullable Json object) {
    Map<String, @Nullable Object> variables = new LinkedHashMap<>();
    if (object != null) {
      object.members().forEach((name, value) -> variables.put(name, value.plain()));
    }
    return variables;
  }

  private static Outcome expectation(Json expect) {
    expect.allowOnly("stdout", "text", "type", "error", "line", "column");
    return outcome(expect);
  }

  /** The parts of an outcome that an object has. The caller says which keys may be there. */
  public static Outcome outcome(Json json) {
    Json error = json.get("error");
    return new Outcome(
        string(json, "type"),
        string(json, "text"),
        string(json, "stdout"),
        error == null ? null : kind(error),
        position(json, "line"),
        position(json, "column"),
        string(json, "message"),
        string(json, "help"));
  }

  private static Kind kind(Json error) {
    List<String> labels = Arrays.stream(Kind.values()).map(Kind::label).toList();
    int index = labels.indexOf(error.string());
    if (index < 0) {
      throw error.error(
          "'error' must be " + Wording.either(labels) + ", not " + Wording.quote(error.string()));
    }
    return Kind.values()[index];
  }

  private static @Nullable Integer position(Json expect, String key) {
    Long position = positive(expect, key, Integer.MAX_VALUE);
    return position == null ? null : Integer.valueOf(position.intValue());
  }

  private static @Nullable Long positive(Json owner, String key, long most) {
    Json number = owner.get(key);
    if (number == null) {
      return null;
    }
    if (number.integer() < 1 || number.integer() > most) {
      throw number.error("'" + key + "' must be from 1 to " + most);
    }
    return number.integer();
  }

  private static @Nullable String string(Json owner, String key) {
    Json value = owner.get(key);
    return value == null ? null : value.string();
  }

  /** Free text changes no result, but it must still be text. */
  private static void checkFreeText(Json owner, String key) {
    string(owner, key);
  }
}
