package dev.patois.language.piklib.support;

import dev.patois.runtime.Exited;
import org.jspecify.annotations.Nullable;

/** A break or a continue. These cross calls, so unlike the core's jumps they are thrown. */
public final class Unwind extends Exited {
  private static final long serialVersionUID = 1L;

  public static final Unwind BREAK = new Unwind();
  public static final Unwind ONE_BREAK = new Unwind();
  public static final Unwind CONTINUE = new Unwind();

  private Unwind() {}

  /** Does some work, and answers the jump that cut it short, if one did. */
  public static @Nullable Unwind during(Runnable work) {
    try {
      work.run();
      return null;
    } catch (Unwind jump) {
      return jump;
    }
  }

  /** Does some work, which this jump ends. Any other passes through. */
  public void ends(Runnable work) {
    Unwind jump = during(work);
    if (jump != null && jump != this) {
      throw jump;
    }
  }
}
