package dev.patois.playground.shim;

/**
 * A worker's timers wait while a script runs. The meter asks now and then whether its thread was
 * interrupted, and that is the worker's chance to send on the output that it has held back.
 */
public final class Pulse {
  private static Runnable listener = () -> {};

  private Pulse() {}

  public static void onBeat(Runnable action) {
    listener = action;
  }

  @Mends(Thread.class)
  public static boolean isInterrupted(Thread thread) {
    listener.run();
    return false;
  }
}
