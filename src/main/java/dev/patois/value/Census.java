package dev.patois.value;

import dev.patois.value.storage.TextBuffer;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Estimates the memory that some values hold, counting what they share once. Internal. */
public final class Census {
  private static final int REFERENCE = 4;
  private static final int SMALL_OBJECT = 24;
  private static final int LIST = 64;
  private static final int ENTRY = 32;

  /** A text this long is worth remembering, so that it is counted only once. */
  private static final int LONG_TEXT = 128;

  private final Set<Object> counted = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Remembering every small value would take more memory than they do, so only the latest are. */
  private final @Nullable Value[] recent = new Value[8];

  private final Deque<Value> pending = new ArrayDeque<>();
  private final BiConsumer<Value, Census> others;
  private long bytes;
  private long visits;

  /**
   * @param others adds what a function, or an object of a library's, holds
   */
  public Census(BiConsumer<Value, Census> others) {
    this.others = others;
  }

  /** Counts some memory, and answers true, unless its owner has been counted before. */
  public boolean addOnce(Object owner, long size) {
    boolean isNew = counted.add(owner);
    bytes += isNew ? size : 0;
    return isNew;
  }

  public void addAll(@Nullable Value[] values) {
    if (addOnce(values, (long) REFERENCE * values.length)) {
      for (Value value : values) {
        add(value);
      }
    }
  }

  public void add(@Nullable Value value) {
    visits++;
    if (value == null || value instanceof Enum<?>) {
      return;
    }
    if (value instanceof NumberValue || value instanceof CharValue) {
      bytes += isRecent(value) ? 0 : SMALL_OBJECT;
    } else if (value instanceof StringValue text) {
      addText(text);
    } else if (addOnce(value, LIST)) {
      pending.add(value);
    }
  }

  private boolean isRecent(Value value) {
    for (Value known : recent) {
      if (known == value) {
        return true;
      }
    }
    recent[(int) (visits % recent.length)] = value;
    return false;
  }

  private void addText(StringValue text) {
    if (isRecent(text)) {
      return;
    }
    int length =
        text.storage() instanceof TextBuffer buffer
            ? buffer.text.capacity()
            : text.storage().toString().length();
    bytes += 2 * SMALL_OBJECT + (length < LONG_TEXT ? length : 0);
    if (length >= LONG_TEXT) {
      addOnce(text.storage(), length);
    }
  }

  /** The bytes in all, or some number above {@code enough} once the count has passed that. */
  public long total(long enough) {
    while (!pending.isEmpty() && bytes <= enough) {
      Value next = pending.remove();
      if (!(next instanceof ListValue list)) {
        others.accept(next, this);
      } else if (list.view == null) {
        list.measure(this);
        bytes += (long) ENTRY * list.entryCount();
        list.entries()
            .forEach(
                (key, entry) -> {
                  add(key.value());
                  add(entry);
                });
      }
    }
    return bytes;
  }

  /** How much work the count has taken. */
  public long visits() {
    return visits + 8L * counted.size();
  }
}
