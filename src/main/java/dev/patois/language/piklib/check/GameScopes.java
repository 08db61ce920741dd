package dev.patois.language.piklib.check;

import dev.patois.ast.Node;
import dev.patois.language.piklib.data.DatabaseCursor;
import dev.patois.language.piklib.files.FileTree;
import dev.patois.language.piklib.files.GamePaths;
import dev.patois.language.piklib.files.GamePlan;
import dev.patois.language.piklib.game.GameTypes;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.types.StandardTypes;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out which file is loaded where, and so what each name may stand for. */
final class GameScopes {
  private static final Set<String> HAVE_VALUES =
      Set.of(
          "",
          "INTEGER",
          "INT",
          "DOUBLE",
          "STRING",
          "BOOL",
          "BOOLEAN",
          "EXPRESSION",
          "CONDITION",
          "COMPLEXCONDITION");

  final GamePlan plan;

  /** The classes whose instances get names that are built at run time. */
  final Set<FileScope.Known> classesOfBuiltNames = new HashSet<>();

  private final Map<String, ScriptOutline> scripts;
  private final LooseNames loose;
  private final BiConsumer<Span, String> warn;
  private final Map<ScriptOutline, FileScope> scopes = new LinkedHashMap<>();
  private final Deque<ScriptOutline> unread = new ArrayDeque<>();
  private final Set<FileScope> loadBuiltNames = new HashSet<>();
  private final FileScope builtIns = new FileScope("");
  private final String language;

  /** Places the scripts, which are keyed by their paths in capitals. */
  GameScopes(Map<String, ScriptOutline> scripts, LooseNames loose, BiConsumer<Span, String> warn) {
    this.scripts = scripts;
    this.loose = loose;
    this.warn = warn;
    ScriptOutline definition = scripts.get(FileTree.fold(GamePlan.DEFINITION));
    plan = new GamePlan(definition == null ? List.of() : definition.objects);
    GamePlan.Part main = plan.application();
    language = main == null ? "" : main.declaration().word("LANGUAGE", "POL");
    GameTypes.BUILT_IN.forEach(
        (name, type) -> builtIns.add(name, new FileScope.Known(type, builtIns, null)));
    if (definition != null && main != null) {
      placeParts(main, place(definition, builtIns, "dane/"));
    }
    followLoads();
    placeTheRest();
    scopes.forEach((script, scope) -> script.uses.forEach(use -> noteNewName(use, scope)));
    for (FileScope scope : scopes.values()) {
      (scope.isAdrift ? List.of(builtIns) : scope.around())
          .stream()
              .filter(outer -> outer != scope && (outer != builtIns || scope.isAdrift))
              .forEach(outer -> outer.addInner(scope));
    }
  }

  Map<ScriptOutline, FileScope> all() {
    return scopes;
  }

  private void placeParts(GamePlan.Part main, FileScope definition) {
    FileScope application = placePart(main, definition);
    Map<GamePlan.Part, FileScope> episodes = new IdentityHashMap<>();
    plan.episodes()
        .values()
        .forEach(episode -> episodes.put(episode, placePart(episode, application)));
    for (GamePlan.Part scene : plan.scenes().values()) {
      List<GamePlan.Part> listing = plan.episodesOf(scene.name());
      // A scene that no episode lists is loaded into whichever is current.
      FileScope scope = placePart(scene, null);
      (listing.isEmpty() ? plan.episodes().values() : listing)
          .forEach(episode -> scope.outers.add(episodes.get(episode)));
      if (scope.outers.isEmpty()) {
        scope.outers.add(application);
      }
    }
  }

  private FileScope placePart(GamePlan.Part part, @Nullable FileScope outer) {
    String path = plain(part::script, part.declaration().place("PATH"));
    ScriptOutline script = scripts.get(FileTree.fold(path));
    if (script != null) {
      return place(script, outer, GamePaths.folderOf(path));
    } else if (part.equals(plan.application()) && !path.isEmpty()) {
      warn.accept(
          part.declaration().span(), "the application's script " + path + " does not exist");
    }
    FileScope empty = new FileScope(GamePaths.folderOf(path));
    if (outer != null) {
      empty.outers.add(outer);
    }
    return empty;
  }

  /** A plain path, or after a warning, the empty one. */
  private String plain(Supplier<String> path, Span place) {
    try {
      return path.get();
    } catch (Fault refused) {
      warn.accept(place, String.valueOf(refused.getMessage()));
      return "";
    }
  }

  private FileScope place(ScriptOutline script, @Nullable FileScope outer, String folder) {
    FileScope scope = scopes.get(script);
    if (scope == null) {
      scope = new FileScope(folder);
      scopes.put(script, scope);
      unread.add(script);
      for (Declaration object : script.objects) {
        declare(object, scope);
      }
    }
    if (outer != null) {
      scope.outers.add(outer);
    }
    return scope;
  }

  private void declare(Declaration object, FileScope scope) {
    String type = object.type();
    scope.add(
        object.name(),
        new FileScope.Known(type, scope, type.equals("CLASS") ? classFile(object, scope) : null));
    if (type.equals("STRUCT")) {
      StandardTypes.fieldTypes(object.word("FIELDS", ""))
          .forEach(
              (field, fieldType) ->
                  scope.add(
                      object.name() + "|" + field, new FileScope.Known(fieldType, scope, null)));
    } else if (type.equals("DATABASE")) {
      scope.add(object.name() + DatabaseCursor.SUFFIX, new FileScope.Known("CURSOR", scope, null));
    } else if (type.isEmpty()) {
      warn.accept(object.span(), "the object " + Wording.quote(object.name()) + " has no TYPE");
    }
  }

  private @Nullable FileScope classFile(Declaration object, FileScope scope) {
    String written = object.text("DEF", "");
    String path = plain(() -> GamePlan.classFile(written), object.place("DEF"));
    ScriptOutline script = scripts.get(FileTree.fold(path));
    if (script == null && !path.isEmpty()) {
      warn.accept(
          object.place("DEF"),
          "there is no class file "
              + Wording.quote(written)
              + (written.startsWith("$") ? "" : " in common/classes"));
    }
    return script == null ? null : place(script, scope, scope.folder);
  }

  private void followLoads() {
    while (!unread.isEmpty()) {
      ScriptOutline script = unread.poll();
      FileScope scope = Objects.requireNonNull(scopes.get(script));
      for (ScriptOutline.Use use : script.uses) {
        if (use.method().equals("LOAD")
            && !use.arguments().isEmpty()
            && isOfType(use.target(), "CNVLOADER", scope)) {
          load(use, scope);
        }
      }
    }
  }

  private boolean isOfType(String key, String type, FileScope scope) {
    return scope.nearest(key).stream().anyMatch(known -> known.type().equals(type));
  }

  /** A behaviour may run in any later scene, where its paths start somewhere else. */
  private void load(ScriptOutline.Use use, FileScope scope) {
    Node argument = use.arguments().get(0);
    String written = textOf(argument, scope);
    String path =
        written == null
            ? ""
            : plain(() -> GamePaths.resolve(scope.folder, written), argument.span());
    ScriptOutline script = scripts.get(FileTree.fold(path));
    if (script == null && written != null) {
      script =
          scripts.get(FileTree.fold(scope.folder + language + "/" + written.replace('\\', '/')));
    }
    if (script != null) {
      addTo(scope, place(script, scope, scope.folder));
    } else if (written == null || existsAnywhere(written)) {
      loadBuiltNames.add(scope);
    } else if (!path.isEmpty()) {
      warn.accept(argument.span(), "there is no file " + Wording.quote(written));
    }
  }

  private boolean existsAnywhere(String written) {
    String ending = "/" + FileTree.fold(written).replace('\\', '/');
    return scripts.keySet().stream().anyMatch(path -> path.endsWith(ending));
  }

  private static void addTo(FileScope host, FileScope loaded) {
    if (host != loaded && loaded.hosts.add(host)) {
      List<FileScope> targets = new ArrayList<>(host.hosts);
      targets.add(host);
      targets.remove(loaded);
      loaded.names.forEach(
          (key, meanings) ->
              targets.forEach(target -> meanings.forEach(known -> target.add(key, known))));
    }
  }

  /** The files that nothing is seen to load may be what a name built at run time loads. */
  private void placeTheRest() {
    Set<ScriptOutline> reached = new HashSet<>(scopes.keySet());
    for (ScriptOutline script : scripts.values()) {
      if (!reached.contains(script)) {
        FileScope scope = place(script, builtIns, GamePaths.folderOf(script.path));
        scope.isAdrift = true;
      }
    }
    scopes.forEach(
        (script, scope) -> {
          if (!scope.hosts.isEmpty()
              || (scope.isAdrift && FileTree.fold(script.path).endsWith(".CNV"))) {
            loadBuiltNames.forEach(host -> addTo(host, scope));
          }
        });
  }

  /** {@code NEW} declares an instance, and {@code SET} a variable that is not there. */
  private void noteNewName(ScriptOutline.Use use, FileScope scope) {
    if (use.method().equals("SET")
        && use.arguments().size() == 1
        && scope.nearest(use.target()).isEmpty()
        && !use.target().contains("|")
        && !use.target().endsWith(DatabaseCursor.SUFFIX)) {
      scope.add(use.target(), new FileScope.Known("", scope, null));
    } else if (use.method().equals("NEW") && !use.arguments().isEmpty()) {
      String name = textOf(use.arguments().get(0), scope);
      for (FileScope.Known made : classesNamed(use.target(), scope)) {
        if (name == null) {
          classesOfBuiltNames.add(made);
        } else {
          FileScope.Known instance = new FileScope.Known("INSTANCE", made.home(), made.inside());
          made.home().add(FileTree.fold(name), instance);
          made.home().hosts.forEach(host -> host.add(FileTree.fold(name), instance));
        }
      }
    }
  }

  /** The classes that a name may stand for: the nearest, or else any of that name. */
  private List<FileScope.Known> classesNamed(String key, FileScope scope) {
    List<FileScope.Known> meanings = new ArrayList<>(scope.nearest(key));
    if (meanings.isEmpty()) {
      scopes.values().forEach(other -> meanings.addAll(other.names.getOrDefault(key, List.of())));
    }
    meanings.removeIf(known -> !known.type().equals("CLASS"));
    return meanings;
  }

  /** The text that an argument is sure to give, or null. */
  @Nullable String textOf(Node argument, FileScope scope) {
    if (argument instanceof Node.Literal text) {
      return text.text().replace(" ", "");
    } else if (!(argument instanceof Node.Name word) || Words.nextPlaceholder(word.id(), 0) >= 0) {
      return null;
    } else {
      String key = FileTree.fold(word.id());
      boolean isVariable =
          loose.isLocal(key)
              || meanings(key, scope, true).stream()
                  .anyMatch(known -> HAVE_VALUES.contains(known.type()));
      return isVariable ? null : word.id();
    }
  }

  /** What a name may stand for in a file's code, which may also see the names of its callers. */
  List<FileScope.Known> meanings(String key, FileScope scope, boolean seesCallers) {
    List<FileScope.Known> found = new ArrayList<>(scope.nearest(key));
    if (seesCallers) {
      found.addAll(scope.inner(key));
      scope.hosts.forEach(host -> found.addAll(host.inner(key)));
      // A file that nothing is seen to load may be any behaviour's caller.
      found.addAll(scope.isAdrift ? List.of() : builtIns.inner(key));
    }
    // A clone, or a field of one, is of its original's type.
    int bar = key.indexOf('|') < 0 ? key.length() : key.indexOf('|');
    if (CommonMethods.cloneIndex(key.substring(0, bar)) >= 0) {
      found.addAll(
          meanings(
              key.substring(0, key.lastIndexOf('_', bar)) + key.substring(bar),
              scope,
              seesCallers));
    }
    return found;
  }
}
