package dev.patois.runtime.meter;

import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.value.Budget;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds a run to its limits. It counts all the time, but looks at the clock only now and then. */
public final class Meter implements Budget {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 12;
  private static final int WORK_BETWEEN_CHECKS = 1 << 16;

  /** So many calls fit on any thread's stack. Deeper ones go on a large one. */
  private static final int SHALLOW_CALLS = 128;

  /** Changing stacks takes time, so after this many changes the depth for it moves elsewhere. */
  private static final int CHANGES_AT_ONE_DEPTH = 16;

  static {
    // A class that first loads on a full stack is broken for good, and this one reports that.
    outOfStack();
  }

  private final Limits limits;
  private final Stacks stacks;
  private final @Nullable MemoryGauge memory;
  private final long mostItems;
  private final long startedAt;

  /** Steps are handed out in batches: those left of this batch, and those not yet handed out. */
  private int batch;

  private long stepsLeft;
  private long credit = WORK_BETWEEN_CHECKS;

  /** The calls that may still start: on this stack, and then on a larger one. */
  private int callsLeft;

  private int callsBeyond;
  private int changesOfStack;
  private boolean isAway;

  public Meter(Limits limits, Stacks stacks, @Nullable MemoryGauge memory) {
    this.limits = limits;
    this.stacks = stacks;
    this.memory = memory;
    this.mostItems = Math.min(limits.maxValueSize(), limits.maxMemory());
    this.startedAt = limits.timeout() == null ? 0 : System.nanoTime();
    this.batch = (int) Math.min(limits.maxSteps(), STEPS_BETWEEN_CHECKS);
    this.stepsLeft = limits.maxSteps() - batch;
    this.callsLeft = Math.min(limits.maxDepth(), SHALLOW_CALLS);
    this.callsBeyond = limits.maxDepth() - callsLeft;
  }

  public boolean countsMemory() {
    return memory != null;
  }

  /** Whether a call can be made directly. If not, it should be made through {@link #withRoom}. */
  public boolean hasRoom() {
    return callsLeft > 0 || callsBeyond == 0;
  }

  /** Makes a call where the stack has room for it, and for all that the limit allows after it. */
  public <T extends @Nullable Object> T withRoom(Supplier<T> call) {
    int lent = callsBeyond;
    callsLeft += lent;
    callsBeyond = 0;
    if (stacks.isLarge()) {
      return call.get();
    }
    isAway = true;
    try {
      return stacks.onLargeStack(call);
    } finally {
      isAway = false;
      int round = ++changesOfStack / CHANGES_AT_ONE_DEPTH;
      callsBeyond = limits.maxDepth() - (SHALLOW_CALLS >> round % 3);
      callsLeft -= callsBeyond;
    }
  }

  /** Runs the host's code on the thread that started the run. */
  public <T extends @Nullable Object> T atHome(Supplier<T> work) {
    return isAway ? stacks.onCallersThread(work) : work.get();
  }

  /**
   * Counts a pass of a loop. With no place, a fault takes that of the built-in which is running.
   */
  public void step(@Nullable Span place) {
    if (--batch < 0) {
      nextBatch(place);
    }
  }

  /** The passes and calls so far. */
  public long steps() {
    return limits.maxSteps() - stepsLeft - batch;
  }

  /** Counts a call. Unless it fails, {@link #leave} must follow. */
  public void enter(@Nullable Span place) {
    step(place);
    if (--callsLeft < 0 && callsLeft + callsBeyond < 0) {
      throw tooDeep(place);
    }
  }

  private Fault tooDeep(@Nullable Span place) {
    return at(
        place, Fault.limit("more than " + limits.maxDepth() + " calls are in progress at once"));
  }

  private static Fault at(@Nullable Span place, Fault fault) {
    return place == null ? fault : fault.at(place);
  }

  public void leave() {
    callsLeft++;
  }

  private void nextBatch(@Nullable Span place) {
    try {
      if (stepsLeft == 0) {
        throw Fault.limit("the script took more than " + Wording.count(limits.maxSteps(), "step"));
      }
      check(1);
    } catch (Fault fault) {
      throw at(place, fault);
    }
    batch = (int) Math.min(stepsLeft, STEPS_BETWEEN_CHECKS);
    stepsLeft -= batch--;
  }

  @Override
  public void reserve(long size) {
    if (size > mostItems) {
      refuse(size);
    }
  }

  private void refuse(long size) {
    if (memory != null && size <= limits.maxValueSize()) {
      memory.reserve(size);
    } else {
      throw Fault.limit(
          "a string or list may hold at most " + limits.maxValueSize() + " items, not " + size);
    }
  }

  @Override
  public void spend(long work) {
    credit -= work;
    if (credit < 0) {
      credit = WORK_BETWEEN_CHECKS;
      check(1 + work / WORK_BETWEEN_CHECKS);
    }
  }

  private void check(long weight) {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    Duration timeout = limits.timeout();
    if (timeout != null && Duration.ofNanos(System.nanoTime() - startedAt).compareTo(timeout) > 0) {
      String seconds =
          BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
      throw Fault.limit("the script ran for more than " + seconds + " s");
    }
    if (memory != null) {
      memory.check(weight);
    }
  }

  public static Fault interrupted() {
    return Fault.limit("the script was interrupted");
  }

  public static Fault outOfStack() {
    return Fault.limit("the script nests too deeply for this thread's stack");
  }

  public static Fault outOfMemory() {
    return Fault.limit("the script ran out of memory");
  }
}
