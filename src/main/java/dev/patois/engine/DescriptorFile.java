package dev.patois.engine;

import dev.patois.json.Json;
import dev.patois.semantics.NamePolicy;
import dev.patois.semantics.NamePolicy.NewVariables;
import dev.patois.semantics.NamePolicy.Unknown;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The keys of one descriptor file, and how they change the descriptor that it extends. */
public final class DescriptorFile {
  private static final int FORMAT = 1;
  private static final String PLACEHOLDER = "{expr}";
  private static final NamePolicy PLAIN_NAMES =
      new NamePolicy(false, Unknown.ERROR, NewVariables.GLOBAL, false, false);

  private final Json json;
  private final String defaultName;

  public DescriptorFile(Json json, String defaultName) {
    this.json = json;
    this.defaultName = defaultName;
    // The format comes first: a newer one may well have keys that this one lacks.
    Json format = json.require("format");
    if (format.integer() != FORMAT) {
      String problem = format.integer() > FORMAT ? " needs a newer Patois" : " does not exist";
      throw format.error(
          "descriptor format " + format.integer() + problem + "; this one reads format " + FORMAT);
    }
    json.allowOnly(
        "format",
        "$schema",
        "name",
        "summary",
        "extends",
        "grammar",
        "readings",
        "library",
        "names",
        "extensions",
        "print",
        "modules",
        "add",
        "remove");
  }

  /** The name or path of the descriptor that this one extends, if any. */
  public @Nullable Json base() {
    return json.get("extends");
  }

  /** The finished descriptor. What the file leaves out comes from its base. */
  public Descriptor over(@Nullable Descriptor base) {
    Descriptor inherited = base != null ? base : defaults();
    return new Descriptor(
        word("name", defaultName),
        text("summary", base == null ? "" : "A variant of " + base.name() + "."),
        word("grammar", inherited.grammar()),
        readings(inherited),
        word("library", inherited.library()),
        names(inherited.names()),
        extensions(inherited.extensions()),
        modules(inherited.modules()),
        print(inherited.print()),
        json.span().source().name());
  }

  /** What a file that extends nothing starts from. It must give a grammar and modules. */
  private Descriptor defaults() {
    String grammar = json.require("grammar").string();
    List<String> modules = json.require("modules").strings();
    return new Descriptor(
        "", "", grammar, List.of(), grammar, PLAIN_NAMES, List.of(), modules, null, "");
  }

  private String text(String key, String otherwise) {
    Json value = json.get(key);
    return value == null ? otherwise : value.string();
  }

  private String word(String key, String otherwise) {
    Json value = json.get(key);
    if (value != null && value.string().isBlank()) {
      throw value.error("'" + key + "' must not be empty");
    }
    return text(key, otherwise);
  }

  /** Readings belong to a grammar, so another grammar inherits none. */
  private List<String> readings(Descriptor inherited) {
    Json readings = json.get("readings");
    if (readings != null) {
      return readings.strings();
    }
    boolean isSame = text("grammar", inherited.grammar()).equals(inherited.grammar());
    return isSame ? inherited.readings() : List.of();
  }

  private NamePolicy names(NamePolicy inherited) {
    Json names = json.get("names");
    if (names == null) {
      return inherited;
    }
    names.allowOnly("ignoreCase", "unknown", "newVariables", "closuresCopy", "builtinsByName");
    return new NamePolicy(
        flag(names.get("ignoreCase"), inherited.ignoreCase()),
        choice(names.get("unknown"), Unknown.values(), inherited.unknown()),
        choice(names.get("newVariables"), NewVariables.values(), inherited.newVariables()),
        flag(names.get("closuresCopy"), inherited.closuresCopy()),
        flag(names.get("builtinsByName"), inherited.builtinsByName()));
  }

  private static boolean flag(@Nullable Json value, boolean otherwise) {
    return value == null ? otherwise : value.bool();
  }

  private static <E extends Enum<E>> E choice(@Nullable Json value, E[] choices, E otherwise) {
    if (value == null) {
      return otherwise;
    }
    List<String> spellings = new ArrayList<>();
    for (E choice : choices) {
      spellings.add(choice.name().toLowerCase(Locale.ROOT));
    }
    int index = spellings.indexOf(value.string());
    if (index < 0) {
      throw value.error(
          "expected " + Wording.either(spellings) + ", not " + Wording.quote(value.string()));
    }
    return choices[index];
  }

  private List<String> extensions(List<String> inherited) {
    Json extensions = json.get("extensions");
    if (extensions == null) {
      return inherited;
    }
    for (Json item : extensions.items()) {
      if (!item.string().startsWith(".") || item.string().length() == 1) {
        throw item.error(
            "an extension is a dot and a name, such as '.rock', not "
                + Wording.quote(item.string()));
      }
    }
    return extensions.strings();
  }

  private @Nullable String print(@Nullable String inherited) {
    Json print = json.get("print");
    if (print == null) {
      return inherited;
    }
    if (!print.string().contains(PLACEHOLDER)) {
      throw print.error("'print' must hold " + PLACEHOLDER + " where the expression goes");
    }
    return print.string();
  }

  /** Removes, then adds. Adding a module that is already there moves it to the front. */
  private List<String> modules(List<String> inherited) {
    List<String> modules =
        json.get("modules") == null ? new ArrayList<>(inherited) : distinct("modules");
    for (Json item : items("remove")) {
      String name = item.string();
      if (!modules.remove(name)) {
        throw item.error(
            "cannot remove the module "
                + Wording.quote(name)
                + ", which this dialect does not have"
                + Wording.suggestion(name, modules));
      }
    }
    List<String> added = distinct("add");
    modules.removeAll(added);
    modules.addAll(0, added);
    return modules;
  }

  private List<String> distinct(String key) {
    List<String> names = new ArrayList<>();
    for (Json item : items(key)) {
      if (names.contains(item.string())) {
        throw item.error("the module " + Wording.quote(item.string()) + " is listed twice");
      }
      names.add(item.string());
    }
    return names;
  }

  private List<Json> items(String key) {
    Json list = json.get(key);
    return list == null ? List.of() : list.items();
  }
}
