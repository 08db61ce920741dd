package dev.patois.language.piklib.support;

import dev.patois.runtime.Exited;
import dev.patois.value.NullValue;
import dev.patois.value.OpaqueValue;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A break or a continue. Within one behaviour it travels as a value, which is cheap. Where it has
 * to cross an expression, such as the call of a behaviour, it is thrown.
 */
public final class Unwind extends Exited implements OpaqueValue {
  private static final long serialVersionUID = 1L;

  public static final Unwind BREAK = new Unwind();
  public static final Unwind ONE_BREAK = new Unwind();
  public static final Unwind CONTINUE = new Unwind();

  private Unwind() {}

  public static Value throwIfOne(Value value) {
    if (value instanceof Unwind jump) {
      throw jump;
    }
    return value;
  }

  /** What an instruction yields: the jump that passes through it, or else NULL. */
  public static Value orNull(@Nullable Unwind jump) {
    return jump == null ? NullValue.NULL : jump;
  }
}
