package dev.patois.playground.shim.jdk;

/** Stands in for {@link java.util.concurrent.locks.ReentrantLock}. One thread never waits. */
public final class JsReentrantLock {
  public void lock() {}

  public boolean tryLock() {
    return true;
  }

  public void unlock() {}
}
