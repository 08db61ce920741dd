package dev.patois.library.piklib;

import dev.patois.runtime.Control;
import org.jspecify.annotations.Nullable;

/** A break or a continue. These cross calls, so unlike the core's jumps they are thrown. */
final class Unwind extends Control.Exited {
  private static final long serialVersionUID = 1L;

  static final Unwind BREAK = new Unwind();
  static final Unwind ONE_BREAK = new Unwind();
  static final Unwind CONTINUE = new Unwind();

  private Unwind() {}

  /** Does some work, and answers the jump that cut it short, if one did. */
  static @Nullable Unwind during(Runnable work) {
    try {
      work.run();
      return null;
    } catch (Unwind jump) {
      return jump;
    }
  }

  /** Does some work, which this jump ends. Any other passes through. */
  void ends(Runnable work) {
    Unwind jump = during(work);
    if (jump != null && jump != this) {
      throw jump;
    }
  }
}
