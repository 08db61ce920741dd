package dev.patois.ast;

/** An operator with one operand. Modules say what it does. */
public enum UnaryOp {
  NEGATE("-"),
  PLUS("+"),
  NOT("!"),
  /** The number that {@link Node.Increment} counts from. */
  AS_NUMBER("++");

  private final String symbol;

  UnaryOp(String symbol) {
    this.symbol = symbol;
  }

  /** The spelling used in trees and tables, whatever the grammar. */
  public String symbol() {
    return symbol;
  }
}
