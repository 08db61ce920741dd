package dev.patois.ast;

/** A whole source: its code, and the way to tell its result. */
public record Program(Node body, Result result) {
  /** What a program that does not run into a {@link Node.Return} yields. */
  public enum Result {
    /** The source is one expression, and yields its value. */
    EXPRESSION,
    /** The value of the last statement, although the program did not ask to return it. */
    LAST_STATEMENT,
    /** The last statement runs an entry point, and what that returns is the program's answer. */
    ENTRY_POINT,
    /** No value. */
    NOTHING
  }
}
