package dev.patois.language.piklib.check;

import dev.patois.ast.Node;
import dev.patois.language.piklib.files.FileTree;
import dev.patois.language.piklib.files.GamePaths;
import dev.patois.language.piklib.files.GamePlan;
import dev.patois.language.piklib.files.GameText;
import dev.patois.language.piklib.files.ObjectFiles;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Fault;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells an editor which scripts share names, from the game's definition and its folders alone. */
public final class Neighbours {
  private final FileTree files;
  private final GamePlan plan;
  private final Set<String> found = new LinkedHashSet<>();

  private Neighbours(FileTree files, GamePlan plan) {
    this.files = files;
    this.plan = plan;
  }

  /** The scripts around one, nearest first, and then those inside it, whose code may call it. */
  public static List<String> of(String path, FileTree files, Limits limits) {
    try {
      String definition = files.find(GamePlan.DEFINITION);
      if (definition == null) {
        return List.of();
      }
      Node tree = ObjectFiles.read(GameText.decode(definition, files.read(definition)), limits);
      Neighbours neighbours = new Neighbours(files, new GamePlan(ObjectFiles.outline(tree)));
      neighbours.collect(path);
      neighbours.found.remove(path);
      return List.copyOf(neighbours.found);
    } catch (Fault unreadable) {
      return List.of();
    }
  }

  private void collect(String path) {
    GamePlan.Part main = plan.application();
    List<GamePlan.Part> scenes = partsAt(path, plan.scenes().values());
    List<GamePlan.Part> episodes = partsAt(path, plan.episodes().values());
    boolean isOutermost = scenes.isEmpty() && episodes.isEmpty();
    scenes.forEach(this::add);
    addLoadable(GamePaths.folderOf(path));
    episodes.forEach(this::add);
    scenes.forEach(scene -> plan.episodesOf(scene.name()).forEach(this::add));
    if (main != null) {
      add(main);
    }
    add(GamePlan.DEFINITION);
    for (GamePlan.Part episode : isOutermost ? plan.episodes().values() : episodes) {
      add(episode);
      episode.members().stream()
          .map(plan.scenes()::get)
          .filter(Objects::nonNull)
          .forEach(this::add);
    }
    if (isOutermost && !FileTree.fold(path).endsWith(".CLASS")) {
      files.all((folder, fault) -> {}).stream()
          .filter(other -> FileTree.fold(other).endsWith(".CLASS"))
          .forEach(found::add);
    }
  }

  /** The part whose script this is, or for a file that a CNVLOADER adds, those beside it. */
  private List<GamePlan.Part> partsAt(String path, Collection<GamePlan.Part> parts) {
    String folded = FileTree.fold(path);
    boolean isScript = scripts().contains(folded);
    return parts.stream()
        .filter(
            part ->
                isScript
                    ? scriptOf(part).equals(folded)
                    : GamePaths.folderOf(scriptOf(part)).equals(GamePaths.folderOf(folded)))
        .toList();
  }

  private static String scriptOf(GamePlan.Part part) {
    return FileTree.fold(part.script());
  }

  private Set<String> scripts() {
    return Stream.of(
            Stream.ofNullable(plan.application()),
            plan.episodes().values().stream(),
            plan.scenes().values().stream())
        .flatMap(parts -> parts)
        .map(Neighbours::scriptOf)
        .collect(Collectors.toSet());
  }

  private void addLoadable(String folder) {
    Set<String> scripts = scripts();
    for (String name : files.list(folder)) {
      String folded = FileTree.fold(folder + name);
      if (folded.endsWith(".CNV") && !scripts.contains(folded)) {
        found.add(folder + name);
      }
    }
  }

  private void add(GamePlan.Part part) {
    add(part.script());
  }

  private void add(String path) {
    String real = files.find(path);
    if (real != null) {
      found.add(real);
    }
  }
}
