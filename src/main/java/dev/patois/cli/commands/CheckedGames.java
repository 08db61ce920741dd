package dev.patois.cli.commands;

import dev.patois.cli.options.DialectOptions;
import dev.patois.cli.options.GameOptions;
import dev.patois.jvm.GameFolder;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Remark;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the games among the paths that {@code check} is given, and checks each once. */
final class CheckedGames {
  private final DialectOptions dialect;
  private final Limits limits;
  private final boolean isWanted;
  private final Map<Path, GameReview> reviews = new HashMap<>();
  private final Map<Path, Optional<GameFolder>> gameOfFolder = new HashMap<>();
  private final Set<Path> taken = new HashSet<>();
  private final List<Remark> remarks = new ArrayList<>();
  private int count;

  CheckedGames(DialectOptions dialect, Limits limits, boolean isWanted) {
    this.dialect = dialect;
    this.limits = limits;
    this.isWanted = isWanted;
  }

  /** Checks a path if it is a game, or a part of one that holds scripts, and answers whether so. */
  boolean takeWhole(Path path) {
    GameFolder game = Files.exists(path) ? gameAround(path) : null;
    return game != null && take(game, path);
  }

  /** Checks the games that some of these files belong to, and answers the other files. */
  List<Path> takeFrom(List<Path> files) {
    List<Path> others = new ArrayList<>();
    for (Path file : files) {
      GameFolder game = gameAround(file);
      if (game == null || !isScript(game, file)) {
        others.add(file);
      } else if (taken.add(game.root())) {
        take(game, game.root());
      }
    }
    return others;
  }

  private @Nullable GameFolder gameAround(Path path) {
    Path folder =
        Files.isDirectory(path) ? path : Objects.requireNonNullElse(path.getParent(), Path.of(""));
    return isWanted
        ? gameOfFolder
            .computeIfAbsent(
                folder,
                unused ->
                    Optional.ofNullable(GameFolder.around(folder, dialect.catalog()))
                        .filter(this::suitsDialect))
            .orElse(null)
        : null;
  }

  private boolean suitsDialect(GameFolder game) {
    return GameOptions.language(game, dialect)
        .provider()
        .dialects()
        .contains(game.games().dialect());
  }

  private boolean isScript(GameFolder game, Path file) {
    return review(game).hasScript(file);
  }

  /** Any dialect of the game's language has its grammar, but only its own has all its types. */
  private GameReview review(GameFolder game) {
    return reviews.computeIfAbsent(
        game.root(),
        unused -> new GameReview(game, dialect.catalog().language(game.games().dialect()), limits));
  }

  private boolean take(GameFolder game, Path path) {
    GameReview review = review(game);
    int scripts = review.countAt(path);
    count += scripts;
    remarks.addAll(review.remarksAt(path));
    return scripts > 0;
  }

  /** How many scripts were checked. */
  int count() {
    return count;
  }

  List<Remark> remarks() {
    return remarks;
  }
}
