package dev.patois.runtime;

/** A method returns one thing, so a compiled function leaves the parts of a number here. */
public final class Registers {
  private double doublePart;
  private long longPart;
  private int intPart;

  public double doublePart() {
    return doublePart;
  }

  public long longPart() {
    return longPart;
  }

  public int intPart() {
    return intPart;
  }

  public void keepDouble(double part) {
    doublePart = part;
  }

  public void keepLong(long part) {
    longPart = part;
  }

  public void keepInt(int part) {
    intPart = part;
  }
}
