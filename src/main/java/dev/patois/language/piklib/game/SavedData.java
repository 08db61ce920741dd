package dev.patois.language.piklib.game;

import dev.patois.language.piklib.files.FileTree;
import dev.patois.language.piklib.files.GameText;
import dev.patois.language.piklib.files.IniFile;
import dev.patois.language.piklib.types.Cell;
import dev.patois.semantics.Context;
import dev.patois.source.Fault;
import dev.patois.source.Source;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The game's INI, which gives variables their starting values and keeps those marked TOINI. */
final class SavedData {
  /** INI files that belong to the engine or to the installer. */
  private static final List<String> NOT_THE_GAMES =
      List.of("BLOOMOO.INI", "INSTALL.INI", "SETUP.INI", "DESKTOP.INI");

  private final GameWorld game;

  /** The newest value of each entry that has changed, by section and name. */
  private final Map<List<String>, Value> changes = new LinkedHashMap<>();

  private @Nullable IniFile ini;
  private String path = "";

  SavedData(GameWorld game) {
    this.game = game;
  }

  private IniFile ini() {
    if (ini == null) {
      ini = new IniFile();
      try {
        path = choosePath();
        ini = read(path);
      } catch (Fault unreadable) {
        path = game.stage.applicationName() + ".ini";
        game.world.mistakes().forgive(unreadable, Source.of(path, "").span(0, 0));
      }
    }
    return ini;
  }

  private IniFile read(String name) {
    byte[] bytes = game.storage.read("$" + name, game.world.machine());
    return bytes == null ? new IniFile() : IniFile.read(bytes);
  }

  /** The one that BlooMoo's settings name, or the application's own, or else any other. */
  private String choosePath() {
    String named = read("bloomoo.ini").get("MAIN", "INI");
    String own = game.stage.applicationName() + ".ini";
    if (named != null && !named.isEmpty()) {
      return named.startsWith("$") ? named.substring(1) : named;
    } else if (game.storage.find(own) != null) {
      return own;
    }
    return game.storage.rootNames().stream()
        .filter(
            name ->
                FileTree.fold(name).endsWith(".INI")
                    && !NOT_THE_GAMES.contains(FileTree.fold(name)))
        .findFirst()
        .orElse(own);
  }

  /** The section of the scene, else the episode, else the application that has an entry. */
  private @Nullable String sectionWith(String name) {
    for (String section : game.stage.sections()) {
      if (entry(section, name) != null) {
        return section;
      }
    }
    return null;
  }

  private @Nullable String entry(String section, String name) {
    Value changed = changes.get(List.of(section, name));
    return changed == null ? ini().get(section, name) : GameText.of(changed, game.world.machine());
  }

  @Nullable String get(String name) {
    String section = sectionWith(name);
    return section == null ? null : entry(section, name);
  }

  void put(String name, Value value) {
    changes.put(placeFor(name, sectionWith(name)), value);
  }

  private List<String> placeFor(String name, @Nullable String section) {
    return List.of(section == null ? game.stage.sections().get(0) : section, name);
  }

  /** Gives a variable its saved value, and if it asks, saves each change from now on. */
  void restore(Cell cell, boolean isKept) {
    if (ini().sections().isEmpty() && changes.isEmpty() && !isKept) {
      return;
    }
    String section = sectionWith(cell.name());
    if (section == null && isKept && outlivesScenes(cell)) {
      section = anySectionWith(cell.name());
    }
    if (section != null) {
      cell.startAs(
          StringValue.of(Objects.requireNonNull(entry(section, cell.name()))),
          game.world.machine());
    }
    if (isKept) {
      cell.keepWith(new Keeper(cell.name(), section));
    }
  }

  private boolean outlivesScenes(Cell cell) {
    return !game.stage.isInScene(cell.home(game.world));
  }

  /** A variable that outlives scenes was first saved in whichever scene first changed it. */
  private @Nullable String anySectionWith(String name) {
    Set<String> sections = new LinkedHashSet<>(ini().sections());
    changes.keySet().forEach(place -> sections.add(place.get(0)));
    return sections.stream()
        .filter(section -> entry(section, name) != null)
        .findFirst()
        .orElse(null);
  }

  /** Saves one variable, always in the same section. */
  private final class Keeper implements Consumer<Value> {
    private final String name;
    private @Nullable List<String> place;

    Keeper(String name, @Nullable String section) {
      this.name = name;
      this.place = section == null ? null : placeFor(name, section);
    }

    @Override
    public void accept(Value value) {
      place = place == null ? placeFor(name, sectionWith(name)) : place;
      changes.put(place, value);
    }
  }

  /** Writes the INI, if it has changed. */
  void flush() {
    if (!changes.isEmpty()) {
      Context context = game.world.machine();
      changes.forEach(
          (place, value) -> ini().put(place.get(0), place.get(1), GameText.of(value, context)));
      changes.clear();
      try {
        game.storage.write("$" + path, ini().bytes(), context);
      } catch (Fault unwritten) {
        game.world.mistakes().forgive(unwritten, Source.of(path, "").span(0, 0));
      }
    }
  }
}
