package dev.patois.runtime;

import java.util.BitSet;

/**
 * The slots of one kind of frame, or of the globals. It is complete once its script is resolved.
 */
public final class FrameLayout {
  private final BitSet captured = new BitSet();
  private final BitSet meant = new BitSet();
  private final boolean isOpenEnded;
  private int size;

  /**
   * @param isOpenEnded whether functions that have not been written yet may use any slot, as in a
   *     session
   */
  FrameLayout(boolean isOpenEnded) {
    this.isOpenEnded = isOpenEnded;
  }

  public int size() {
    return size;
  }

  int add() {
    return size++;
  }

  void capture(int index) {
    captured.set(index);
  }

  void mean(int index) {
    meant.set(index);
  }

  boolean isMeant(int index) {
    return isOpenEnded || meant.get(index);
  }

  boolean isCaptured(int index) {
    return isOpenEnded || captured.get(index);
  }
}
