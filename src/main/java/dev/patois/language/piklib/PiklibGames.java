package dev.patois.language.piklib;

import dev.patois.language.GameFiles;
import dev.patois.language.Games;
import dev.patois.language.piklib.check.GameCheck;
import dev.patois.language.piklib.check.Neighbours;
import dev.patois.language.piklib.files.FileTree;
import dev.patois.language.piklib.files.GamePlan;
import dev.patois.language.piklib.game.Playthrough;
import dev.patois.runtime.Machine;
import dev.patois.runtime.meter.Limits;
import dev.patois.semantics.Semantics;
import dev.patois.source.Fault;
import java.util.List;

/** Piklib's games: folders that hold {@code dane/application.def}. */
final class PiklibGames implements Games {
  static final String DIALECT = "piklib-game";

  @Override
  public String dialect() {
    return DIALECT;
  }

  @Override
  public String mark() {
    return GamePlan.DEFINITION;
  }

  @Override
  public boolean isGame(GameFiles files) {
    try {
      return new FileTree(files).find(GamePlan.DEFINITION) != null;
    } catch (Fault unreadable) {
      return false;
    }
  }

  @Override
  public Playing open(Machine machine, Options options) {
    return new Playthrough(machine, options);
  }

  @Override
  public Findings check(GameFiles files, Semantics semantics, Limits limits, Reader reader) {
    return new GameCheck(new FileTree(files), semantics, limits, reader).run();
  }

  @Override
  public List<String> neighbours(GameFiles files, String path, Limits limits) {
    return Neighbours.of(path, new FileTree(files), limits);
  }
}
