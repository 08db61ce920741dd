package dev.patois.runtime.code;

import dev.patois.ast.Node;
import dev.patois.semantics.Context;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.MysteriousValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names the variables that held the wrong thing. */
public final class Culprits {
  private Culprits() {}

  /** The variable that a node reads, if that is all it does. */
  public static @Nullable String nameOf(@Nullable Node node) {
    return node instanceof Node.Name name ? name.id() : null;
  }

  /** What a variable is, given its value. */
  public static String describe(Value value, Context context) {
    String type = context.typeName(value);
    return value == MysteriousValue.MYSTERIOUS ? type + ", as a variable is until it is set" : type;
  }

  /** Adds to a fault what the two operands' variables held. Either may have no name. */
  static Fault note(
      Fault fault,
      @Nullable String leftName,
      Value left,
      @Nullable String rightName,
      Value right,
      Context context) {
    List<String> notes = new ArrayList<>();
    if (leftName != null) {
      notes.add(Wording.quote(leftName) + " is " + describe(left, context));
    }
    if (rightName != null && !rightName.equals(leftName)) {
      notes.add(Wording.quote(rightName) + " is " + describe(right, context));
    }
    return notes.isEmpty() ? fault : fault.noting(String.join(" and ", notes));
  }
}
