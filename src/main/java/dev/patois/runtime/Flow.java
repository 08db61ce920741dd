package dev.patois.runtime;

import dev.patois.semantics.Cursor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one statement of a run leaves for those around it. */
public final class Flow {
  /** A jump on its way out. */
  public enum Way {
    BREAK,
    CONTINUE,
    RETURN
  }

  private @Nullable Way jump;
  private @Nullable Variable subject;
  private @Nullable Cursor cursor;

  public boolean isJumping() {
    return jump != null;
  }

  /** The jump that is on its way out, if any. */
  public @Nullable Way jump() {
    return jump;
  }

  public void startJump(Way way) {
    jump = way;
  }

  public void endJump() {
    jump = null;
  }

  /** The variable that pronouns stand for. */
  public @Nullable Variable subject() {
    return subject;
  }

  public void focusOn(@Nullable Variable variable) {
    subject = variable;
  }

  /** Leaves a cursor for the loop that is about to start. */
  public void handOver(Cursor next) {
    cursor = next;
  }

  public Cursor takeCursor() {
    Cursor taken = Objects.requireNonNull(cursor);
    cursor = null;
    return taken;
  }
}
