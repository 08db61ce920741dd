package dev.patois.semantics.modules.number;

import static dev.patois.ast.BinaryOp.DIVIDE;
import static dev.patois.ast.BinaryOp.REMAINDER;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.DOUBLE;
import static dev.patois.value.Type.INT;
import static dev.patois.value.Type.STRING;

import dev.patois.ast.BinaryOp;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.support.ZeroDivisor;
import dev.patois.value.NumberValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

public final class NullOnZeroDivisor implements SemanticsModule {
  @Override
  public String summary() {
    return "A zero divisor gives the string NULL, whatever the left type, and is no error.";
  }

  @Override
  public void define(Rules rules) {
    rules.provides(ZeroDivisor.FEATURE);
    for (BinaryOp op : List.of(DIVIDE, REMAINDER)) {
      rules.partial(op, INT, INT, NullOnZeroDivisor::ifZero);
      rules.partial(op, DOUBLE, DOUBLE, NullOnZeroDivisor::ifZero);
      rules.binary(op, STRING, ANY, NullOnZeroDivisor::leftUnlessZero);
      rules.binary(op, BOOLEAN, ANY, NullOnZeroDivisor::leftUnlessZero);
    }
  }

  private static @Nullable Value ifZero(Value left, NumberValue divisor, Context context) {
    return divisor.isZero() ? StringValue.of("NULL") : null;
  }

  private static Value leftUnlessZero(Value left, Value right, Context context) {
    return Objects.requireNonNullElse(ifZero(left, context.cast(right, DOUBLE), context), left);
  }
}
