package dev.patois.jvm;

import dev.patois.engine.Catalog;
import dev.patois.engine.GameSession;
import dev.patois.language.GameFiles;
import dev.patois.language.Games;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder that holds a game, with the language that runs it. */
public record GameFolder(Path root, Games games) {
  /** Marks a folder inside a game as holding nothing but what the game has saved. */
  private static final String SAVES_MARK = ".patois-saves";

  /** The game in this very folder, or null if it holds none. */
  public static @Nullable GameFolder at(Path folder, Catalog catalog) {
    Games games =
        Files.isDirectory(folder) ? GameSession.gamesFor(new DiskFiles(folder), catalog) : null;
    return games == null ? null : new GameFolder(folder, games);
  }

  /** The same, where anything else is the user's mistake. */
  public static GameFolder require(Path folder, Catalog catalog) {
    GameFolder game = at(folder, catalog);
    if (game == null) {
      throw new InputException(
          folder
              + (Files.isDirectory(folder)
                  ? ": this is a folder, and not a game's: it has no "
                      + Wording.either(GameSession.marks(catalog))
                  : ": no such folder"));
    }
    return game;
  }

  /** The nearest game whose folder is this path or holds it, or null. */
  public static @Nullable GameFolder around(Path path, Catalog catalog) {
    Path whole = path.toAbsolutePath().normalize();
    Path here = Path.of("").toAbsolutePath();
    for (Path folder = whole; folder != null; folder = folder.getParent()) {
      Path named =
          folder.equals(whole) ? path : path.isAbsolute() ? folder : here.relativize(folder);
      GameFolder game =
          folder.equals(whole) || mayHoldOne(folder, catalog) ? at(named, catalog) : null;
      if (game != null) {
        return game;
      }
    }
    return null;
  }

  /** Spares listing every folder up to the root, some of which may be huge. */
  private static boolean mayHoldOne(Path folder, Catalog catalog) {
    return GameSession.marks(catalog).stream()
        .map(mark -> mark.split("/", 2)[0])
        .flatMap(
            name ->
                Stream.of(
                    name,
                    name.toUpperCase(Locale.ROOT),
                    Character.toUpperCase(name.charAt(0)) + name.substring(1)))
        .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  /** The other scripts that a game's script shares names with, nearest first. Elsewhere, none. */
  public static List<Path> neighbours(Path script, Catalog catalog) {
    GameFolder game = around(script, catalog);
    if (game == null) {
      return List.of();
    }
    return game.games.neighbours(game.files(), game.pathOf(script), Limits.DEFAULT).stream()
        .filter(new DiskFiles(game.root)::holds)
        .map(game.root::resolve)
        .toList();
  }

  /** How the game spells the path of something in its folder. */
  public String pathOf(Path inside) {
    return Folders.withSlashes(
        root.toAbsolutePath().normalize().relativize(inside.toAbsolutePath().normalize()));
  }

  public GameFiles files() {
    return new DiskFiles(root);
  }

  /** The files of a folder for saves, which is made when it is first needed. */
  public static GameFiles savesIn(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + ": this is a file, not a folder");
    }
    return new DiskFiles(folder);
  }

  /** The same, for a folder through which this game cannot reach its own files. */
  public GameFiles saves(Path folder) {
    GameFiles saves = savesIn(folder);
    try {
      Path own = root.toRealPath();
      Path real = real(folder.toAbsolutePath());
      boolean isInside = real.startsWith(own);
      if (own.startsWith(real)
          || (isInside && !saves.list("").isEmpty() && !Files.exists(real.resolve(SAVES_MARK)))) {
        throw new InputException(
            folder + ": a game cannot save among its own files; name another folder");
      } else if (isInside) {
        saves.write(SAVES_MARK, new byte[0]);
      }
      return saves;
    } catch (IOException failure) {
      throw new InputException(folder + ": cannot be used for saves: " + failure.getMessage());
    }
  }

  /** Where a path really is, or would be if it were made. */
  private static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    return Files.exists(path) || parent == null
        ? path.toRealPath()
        : real(parent).resolve(path.getFileName()).normalize();
  }
}
