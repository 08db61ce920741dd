package dev.patois.ast;

import java.util.List;

/** An operator with two operands, both of which are evaluated. Modules say what it does. */
public enum BinaryOp {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  FLOOR_DIVIDE("//"),
  REMAINDER("%"),
  POWER("^"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  /** Strict equality, which is also how a switch matches its labels. */
  IDENTICAL("==="),
  LESS("<"),
  LESS_EQUAL("<="),
  GREATER(">"),
  GREATER_EQUAL(">="),
  AND("&&"),
  OR("||"),
  /** Reads an element. It stands in the tree as {@link Node.Index}. */
  INDEX("[]");

  /** The operators that compute with numbers. */
  public static final List<BinaryOp> ARITHMETIC =
      List.of(ADD, SUBTRACT, MULTIPLY, DIVIDE, FLOOR_DIVIDE, REMAINDER, POWER);

  /** Loose equality, its negation and the four orderings. */
  public static final List<BinaryOp> COMPARISONS =
      List.of(EQUAL, NOT_EQUAL, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL);

  private final String symbol;

  BinaryOp(String symbol) {
    this.symbol = symbol;
  }

  /** The spelling used in trees and tables, whatever the grammar. */
  public String symbol() {
    return symbol;
  }

  /** The operator with that {@link #symbol()}. */
  public static BinaryOp of(String symbol) {
    for (BinaryOp op : values()) {
      if (op.symbol.equals(symbol)) {
        return op;
      }
    }
    throw new IllegalArgumentException("no operator is spelled " + symbol);
  }
}
