package dev.patois.compiler.bytecode;

/** Gives up an attempt to compile. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The code needs its variables where other code can see them. Caching less may do. */
  public static final Refusal SHARES_VARIABLES = new Refusal();

  /** The JIT would leave the method interpreted, which is slower than our own interpreter. */
  public static final Refusal TOO_LARGE = new Refusal();

  private Refusal() {
    super(null, null, false, false);
  }
}
