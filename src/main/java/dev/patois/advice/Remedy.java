package dev.patois.advice;

import java.util.List;

/** Knows one kind of mistake. */
public interface Remedy {
  /** The cures that may fit an error, the likeliest first. */
  List<Cure> cures(Scene scene);

  /** This remedy, only for an error that the end of the line before may have caused. */
  default Remedy atLineEnd() {
    return scene -> scene.startsLine(0) ? cures(scene) : List.of();
  }
}
