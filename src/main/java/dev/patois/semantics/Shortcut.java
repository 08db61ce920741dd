package dev.patois.semantics;

import dev.patois.ast.BinaryOp;
import dev.patois.value.BooleanValue;
import dev.patois.value.DecimalValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.NumberValue;
import dev.patois.value.NumberValue.Packing;
import dev.patois.value.Value;
import dev.patois.value.storage.PackedDecimals;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;
import java.util.function.ToIntFunction;

/**
 * A rule that also says what it comes to in its usual case, so that compiled code can apply it to
 * numbers without making an object for each. Internal.
 */
public record Shortcut(Way way, Operation<Value, Value> rule) implements Operation<Value, Value> {
  /** The rule that gives its operand back. */
  public static final Shortcut SAME = new Shortcut(Fact.SAME, (value, same, context) -> value);

  /** What a rule comes to in its usual case. */
  public sealed interface Way {}

  /**
   * A number from two words, or from one given twice.
   *
   * @param mayDecline whether it may answer {@link Packing#NONE}, to leave these to the rule
   */
  public record Arithmetic(Packing packing, LongBinaryOperator onWords, boolean mayDecline)
      implements Way {
    public static Arithmetic ofDecimals(LongBinaryOperator onWords) {
      return new Arithmetic(Packing.DECIMALS, onWords, true);
    }

    public static Arithmetic ofDoubles(DoubleBinaryOperator operator) {
      return new Arithmetic(
          Packing.DOUBLES,
          (left, right) ->
              Double.doubleToRawLongBits(
                  operator.applyAsDouble(
                      Double.longBitsToDouble(left), Double.longBitsToDouble(right))),
          false);
    }
  }

  /** A boolean from two words. */
  public record Comparison(Packing packing, WordTest onWords) implements Way {}

  /** A whole number from a value that is no number. A negative one leaves it to the rule. */
  public record Count(ToIntFunction<Value> of) implements Way {}

  /** The operator's rule for numbers, once each operand that is none has been counted. */
  public record AsNumbers(BinaryOp op, ToIntFunction<Value> count) implements Way {}

  /** A way that takes no code to describe. */
  public enum Fact implements Way {
    /** The result is the operand. */
    SAME,
    /** For a list and a whole index within its length, the result is that item. */
    ITEM
  }

  /** A write that, given a list and a whole index within its length, only sets that item. */
  public record SetsItem<C extends Value, K extends Value>(Write<C, K> rule)
      implements Write<C, K> {
    @Override
    public Value apply(C container, K key, Value element, Context context) {
      return rule.apply(container, key, element, context);
    }
  }

  /** A comparison of two words. */
  @FunctionalInterface
  public interface WordTest {
    boolean test(long left, long right);
  }

  /** A comparison of two doubles. */
  @FunctionalInterface
  public interface DoubleTest {
    boolean test(double left, double right);
  }

  @Override
  public Value apply(Value left, Value right, Context context) {
    return rule.apply(left, right, context);
  }

  public static Shortcut onDoubles(DoubleBinaryOperator operator) {
    return plain(
        Arithmetic.ofDoubles(operator),
        (DoubleValue a, DoubleValue b) ->
            new DoubleValue(operator.applyAsDouble(a.value(), b.value())));
  }

  /** The same for a division, which leaves a zero divisor to a rule that refuses it. */
  public static Shortcut dividingDoubles(DoubleBinaryOperator operator) {
    Shortcut sure = onDoubles(operator);
    LongBinaryOperator onWords = Arithmetic.ofDoubles(operator).onWords();
    return new Shortcut(
        new Arithmetic(
            Packing.DOUBLES,
            (a, b) -> Double.longBitsToDouble(b) == 0 ? Packing.NONE : onWords.applyAsLong(a, b),
            true),
        sure.rule);
  }

  public static Shortcut comparingDoubles(DoubleTest test) {
    return plain(
        new Comparison(
            Packing.DOUBLES,
            (a, b) -> test.test(Double.longBitsToDouble(a), Double.longBitsToDouble(b))),
        (DoubleValue a, DoubleValue b) -> BooleanValue.of(test.test(a.value(), b.value())));
  }

  public static Shortcut onDecimals(
      LongBinaryOperator onWords, Pure<DecimalValue, DecimalValue> rule) {
    return plain(Arithmetic.ofDecimals(onWords), rule);
  }

  /** Holds if two decimals are equal, or if they are not. Each number has just one word. */
  public static Shortcut matchingDecimals(boolean wanted) {
    return plain(
        new Comparison(Packing.DECIMALS, (a, b) -> (a == b) == wanted),
        (DecimalValue a, DecimalValue b) -> BooleanValue.of(a.equals(b) == wanted));
  }

  /** Holds if the order of two decimals, negative, zero or positive, passes a test. */
  public static Shortcut comparingDecimals(IntPredicate test) {
    return plain(
        new Comparison(Packing.DECIMALS, (a, b) -> test.test(PackedDecimals.compare(a, b))),
        (DecimalValue a, DecimalValue b) -> BooleanValue.of(test.test(a.compareTo(b))));
  }

  /**
   * Applies an operator to numbers. Any other operand stands for a count, which is not negative.
   */
  public static Shortcut asNumbers(BinaryOp op, ToIntFunction<Value> count) {
    return new Shortcut(
        new AsNumbers(op, count),
        (a, b, context) ->
            context.apply(
                op,
                a instanceof NumberValue ? a : context.number(count.applyAsInt(a)),
                b instanceof NumberValue ? b : context.number(count.applyAsInt(b))));
  }

  /** A rule for indexing a list, of which {@link Fact#ITEM} holds. */
  public static <L extends Value, R extends Value> Shortcut ofItem(Operation<L, R> rule) {
    return new Shortcut(Fact.ITEM, Rules.erased(rule));
  }

  private static <V extends Value> Shortcut plain(Way way, Pure<V, V> rule) {
    return new Shortcut(way, Rules.erased(new Plain<>(rule)));
  }
}
