package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.game.GameTypes;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class GameObjects implements SemanticsModule {
  @Override
  public String summary() {
    return "Scenes, classes, databases, timers and saved data are run, and not left to the host.";
  }

  @Override
  public void define(Rules rules) {
    GameTypes.define(rules);
  }
}
