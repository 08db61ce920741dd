package dev.patois.semantics.modules.support;

import dev.patois.semantics.Context;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

/** Operations on the texts of two values, which several modules apply to different types. */
public final class Texts {
  private Texts() {}

  public static StringValue join(Value left, Value right, Context context) {
    return context.string(left).concat(context.string(right), context);
  }

  public static boolean equal(Value left, Value right, Context context) {
    StringValue one = context.string(left);
    StringValue other = context.string(right);
    context.spend(Math.min(one.length(), other.length()));
    return one.equals(other);
  }

  public static int compare(Value left, Value right, Context context) {
    StringValue one = context.string(left);
    StringValue other = context.string(right);
    context.spend(Math.min(one.length(), other.length()));
    return CharSequence.compare(one, other);
  }
}
