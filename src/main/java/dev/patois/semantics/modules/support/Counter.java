package dev.patois.semantics.modules.support;

import dev.patois.semantics.Context;
import dev.patois.semantics.Cursor;
import dev.patois.value.Value;

/**
 * A cursor over elements that are found by their index. Each kind is a class of its own, so that
 * the JIT knows which one a loop has.
 */
public abstract class Counter implements Cursor {
  private final long count;
  private final Context context;
  protected long index = -1;

  protected Counter(long count, Context context) {
    this.count = count;
    this.context = context;
  }

  @Override
  public boolean advance() {
    return ++index < count;
  }

  @Override
  public Value key() {
    return context.number(index);
  }
}
