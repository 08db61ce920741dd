package dev.patois.language.piklib.check;

import dev.patois.language.Games;
import dev.patois.language.piklib.files.FileTree;
import dev.patois.language.piklib.files.GamePlan;
import dev.patois.language.piklib.files.GameText;
import dev.patois.language.piklib.game.GameTypes;
import dev.patois.language.piklib.syntax.Sequences;
import dev.patois.language.piklib.types.StandardTypes;
import dev.patois.language.piklib.world.Methods;
import dev.patois.runtime.meter.Limits;
import dev.patois.semantics.Semantics;
import dev.patois.source.Fault;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import dev.patois.syntax.Parse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads all of a game's scripts, and checks each against the others. */
public final class GameCheck {
  private static final List<String> EXTENSIONS = List.of(".CNV", ".DEF", ".CLASS", ".SEQ");
  private static final byte[] JAVA_CLASS = {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE};

  final Semantics semantics;
  final LooseNames loose = new LooseNames();

  private final FileTree files;
  private final Limits limits;
  private final Games.Reader reader;
  private final Map<String, Methods<?>> types = new HashMap<>();
  private final Map<String, ScriptOutline> scripts = new LinkedHashMap<>();
  private final Set<String> read = new LinkedHashSet<>();
  private final List<Warning> warnings = new ArrayList<>();

  /** For each name, the one scope whose handlers alone call it, or null if other code does. */
  private final Map<String, @Nullable FileScope> soleCallers = new HashMap<>();

  public GameCheck(FileTree files, Semantics semantics, Limits limits, Games.Reader reader) {
    this.files = files;
    this.semantics = semantics;
    this.limits = limits;
    this.reader = reader;
    StandardTypes.all().forEach(methods -> types.put(methods.type(), methods));
    GameTypes.all().forEach(methods -> types.put(methods.type(), methods));
  }

  static boolean isScript(String path) {
    return EXTENSIONS.stream().anyMatch(FileTree.fold(path)::endsWith);
  }

  public Games.Findings run() {
    files.all(this::unreadable).stream().filter(GameCheck::isScript).forEach(this::read);
    GameScopes scopes = new GameScopes(scripts, loose, this::warn);
    checkPlan(scopes.plan);
    scopes.all().forEach(this::noteCallers);
    scopes.all().forEach((script, scope) -> new UseCheck(this, scopes, scope).check(script));
    warnings.sort(
        Comparator.comparing((Warning warning) -> warning.span().source().name())
            .thenComparingInt(warning -> warning.span().start()));
    return new Games.Findings(read, warnings);
  }

  private void unreadable(String path, Fault fault) {
    warn(Source.of(files.nameOf(path), "").span(0, 0), String.valueOf(fault.getMessage()));
  }

  private void read(String path) {
    try {
      byte[] bytes = files.read(path);
      if (Arrays.equals(Arrays.copyOf(bytes, JAVA_CLASS.length), JAVA_CLASS)) {
        return;
      }
      read.add(path);
      Source source = GameText.decode(files.nameOf(path), bytes);
      if (FileTree.fold(path).endsWith(".SEQ")
          && source.text().length() <= limits.maxSourceSize()) {
        warnings.addAll(Sequences.check(new Parse(source, limits.maxNesting())));
      } else {
        scripts.putIfAbsent(
            FileTree.fold(path), new ScriptOutline(path, reader.read(source), loose));
      }
    } catch (Fault fault) {
      unreadable(path, fault);
    }
  }

  private void checkPlan(GamePlan plan) {
    GamePlan.Part application = plan.application();
    if (application == null) {
      unreadable(
          Objects.requireNonNullElse(files.find(GamePlan.DEFINITION), ""),
          Fault.runtime("no object has the TYPE APPLICATION"));
      return;
    }
    checkMembers(application, "episode", plan.episodes());
    plan.episodes().values().forEach(episode -> checkMembers(episode, "scene", plan.scenes()));
  }

  private void checkMembers(GamePlan.Part part, String kind, Map<String, GamePlan.Part> known) {
    for (String name : part.members()) {
      if (!known.containsKey(name)) {
        Span list = part.declaration().place(part.listKey());
        int at = Math.max(0, FileTree.fold("," + list.text() + ",").indexOf("," + name + ","));
        warn(
            new Span(list.source(), Math.min(list.start() + at, list.end()), list.end()),
            GamePlan.lacks(kind, name, known));
      }
    }
    String first = part.first();
    if (!first.isEmpty() && !known.containsKey(first) && !part.members().contains(first)) {
      warn(part.declaration().place("STARTWITH"), GamePlan.lacks(kind, first, known));
    }
  }

  private void noteCallers(ScriptOutline script, FileScope scope) {
    script.uses.forEach(use -> noteCaller(use.target(), use.site(), scope));
    script.references.forEach(name -> noteCaller(name.name(), name.site(), scope));
  }

  private void noteCaller(String key, ScriptOutline.Site site, FileScope scope) {
    boolean isSole = site.isHandler() && soleCallers.getOrDefault(key, scope) == scope;
    soleCallers.put(key, isSole ? scope : null);
  }

  /** Whether a behaviour is run by its own file's handlers alone, and so sees no inner scope. */
  boolean runsOnlyAtHome(String key, FileScope scope) {
    return soleCallers.get(key) == scope && !loose.mayBeRun(key);
  }

  /** The methods of a type, or null if it is the host's. */
  @Nullable Methods<?> methodsOf(String type) {
    return types.get(
        switch (type) {
          case "INT" -> "INTEGER";
          case "BOOLEAN" -> "BOOL";
          case "RANDOM" -> "RAND";
          default -> type;
        });
  }

  void warn(Span span, String message) {
    warnings.add(new Warning(span, message, null));
  }
}
