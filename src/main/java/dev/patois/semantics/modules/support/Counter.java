package dev.patois.semantics.modules.support;

import dev.patois.semantics.Context;
import dev.patois.semantics.Cursor;
import dev.patois.value.Value;
import java.util.function.LongFunction;

/** A cursor over elements that are found by their index. */
public class Counter implements Cursor {
  private final long count;
  private final LongFunction<Value> element;
  private final Context context;
  private long index = -1;

  public Counter(long count, LongFunction<Value> element, Context context) {
    this.count = count;
    this.element = element;
    this.context = context;
  }

  @Override
  public boolean advance() {
    return ++index < count;
  }

  @Override
  public Value item() {
    return element.apply(index);
  }

  @Override
  public Value key() {
    return context.number(index);
  }
}
