package dev.patois.semantics.modules.support;

import static dev.patois.ast.BinaryOp.ARITHMETIC;
import static dev.patois.ast.BinaryOp.COMPARISONS;

import dev.patois.ast.BinaryOp;
import java.util.ArrayList;
import java.util.List;

/** Groups of operators that several modules treat alike. */
public final class Operators {
  /** Everything that two numbers can do: arithmetic and comparison. */
  public static final List<BinaryOp> NUMERIC = numeric();

  private Operators() {}

  private static List<BinaryOp> numeric() {
    List<BinaryOp> all = new ArrayList<>(ARITHMETIC);
    all.addAll(COMPARISONS);
    return List.copyOf(all);
  }
}
