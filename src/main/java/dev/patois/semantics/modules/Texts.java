package dev.patois.semantics.modules;

import dev.patois.semantics.Context;
import dev.patois.value.StringValue;
import dev.patois.value.Value;

/** Operations on the texts of two values, which several modules apply to different types. */
final class Texts {
  private Texts() {}

  static StringValue join(Value left, Value right, Context context) {
    return context.string(left).concat(context.string(right), context);
  }

  static boolean equal(Value left, Value right, Context context) {
    StringValue one = context.string(left);
    StringValue other = context.string(right);
    context.spend(Math.min(one.length(), other.length()));
    return one.equals(other);
  }

  static int compare(Value left, Value right, Context context) {
    StringValue one = context.string(left);
    StringValue other = context.string(right);
    context.spend(Math.min(one.length(), other.length()));
    return CharSequence.compare(one, other);
  }
}
