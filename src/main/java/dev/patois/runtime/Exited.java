package dev.patois.runtime;

/** Ends the run quietly. A library may extend it, for jumps that it catches on the way. */
public class Exited extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Exited() {
    super(null, null, false, false);
  }
}
