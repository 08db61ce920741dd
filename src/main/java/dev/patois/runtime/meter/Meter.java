package dev.patois.runtime.meter;

import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.value.Budget;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Holds a run to its limits. It counts all the time, but looks at the clock only now and then. */
public final class Meter implements Budget {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 12;
  private static final int WORK_BETWEEN_CHECKS = 1 << 16;
  private static final double FULLEST_HEAP = 0.9;

  /** A collection must get below this, or the next would follow at once, and then another. */
  private static final double FULLEST_COLLECTED_HEAP = 0.8;

  static {
    // A class that first loads on a full stack is broken for good, and this one reports that.
    outOfStack();
  }

  private final Limits limits;
  private final long startedAt;

  /** Steps are handed out in batches: those left of this batch, and those not yet handed out. */
  private int batch;

  private long stepsLeft;
  private long credit = WORK_BETWEEN_CHECKS;
  private int callsLeft;

  public Meter(Limits limits) {
    this.limits = limits;
    this.startedAt = limits.timeout() == null ? 0 : System.nanoTime();
    this.batch = (int) Math.min(limits.maxSteps(), STEPS_BETWEEN_CHECKS);
    this.stepsLeft = limits.maxSteps() - batch;
    this.callsLeft = limits.maxDepth();
  }

  /**
   * Counts a pass of a loop. With no place, a fault takes that of the built-in which is running.
   */
  public void step(@Nullable Span place) {
    if (--batch < 0) {
      nextBatch(place);
    }
  }

  /** Counts a call. Unless it fails, {@link #leave} must follow. */
  public void enter(@Nullable Span place) {
    step(place);
    if (--callsLeft < 0) {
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
      check();
    } catch (Fault fault) {
      throw at(place, fault);
    }
    batch = (int) Math.min(stepsLeft, STEPS_BETWEEN_CHECKS);
    stepsLeft -= batch--;
  }

  @Override
  public void reserve(long size) {
    if (size > limits.maxValueSize()) {
      throw Fault.limit(
          "a string or list may hold at most " + limits.maxValueSize() + " items, not " + size);
    }
  }

  @Override
  public void spend(long work) {
    credit -= work;
    if (credit < 0) {
      credit = WORK_BETWEEN_CHECKS;
      check();
    }
  }

  private void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    Duration timeout = limits.timeout();
    if (timeout != null && Duration.ofNanos(System.nanoTime() - startedAt).compareTo(timeout) > 0) {
      String seconds =
          BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
      throw Fault.limit("the script ran for more than " + seconds + " s");
    }
    if (isHeapOver(FULLEST_HEAP)) {
      // Much of that may be garbage.
      System.gc();
      if (isHeapOver(FULLEST_COLLECTED_HEAP)) {
        throw outOfMemory();
      }
    }
  }

  private static boolean isHeapOver(double share) {
    Runtime jvm = Runtime.getRuntime();
    return jvm.totalMemory() - jvm.freeMemory() > share * jvm.maxMemory();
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
