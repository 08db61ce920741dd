package dev.patois.compiler;

import dev.patois.runtime.Machine;
import dev.patois.runtime.Variable;
import dev.patois.semantics.Operation;
import dev.patois.source.Fault;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue.Packing;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Where compiled code goes when a shortcut does not apply. One call stands for all that may then
 * happen, so that the JIT has little to read. It is public only because that code must see it.
 *
 * <p>Each method takes two cells. {@link #apply} and {@link #item} answer as a compiled function
 * does.
 *
 * @param onNumbers the rule for two numbers of the packing's type, if it needs nothing but them
 * @param rule what applies to any other operands
 * @param place a span, or a call of a built-in
 * @param left the variable to look further for if the left operand is missing, and so the right
 */
public record Detour(
    Packing packing,
    Operation.@Nullable Pure<Value, Value> onNumbers,
    Operation<Value, Value> rule,
    Object place,
    @Nullable Variable left,
    @Nullable Variable right) {
  public Value object(
      @Nullable Value one, long word, @Nullable Value other, long otherWord, Machine machine) {
    Value first = one == null ? further(left, machine) : Support.unpacked(one, word, packing);
    Value second =
        other == null ? further(right, machine) : Support.unpacked(other, otherWord, packing);
    Class<?> number = packing.type();
    try {
      return onNumbers != null && first.getClass() == number && second.getClass() == number
          ? onNumbers.apply(first, second)
          : rule.apply(first, second, machine);
    } catch (Fault fault) {
      throw Support.placedAt(place, fault);
    }
  }

  public @Nullable Value apply(
      @Nullable Value one, long word, @Nullable Value other, long otherWord, Machine machine) {
    return Support.returned(object(one, word, other, otherWord, machine), packing, machine);
  }

  /** The same for indexing, where most detours are for an item that is an object. */
  public @Nullable Value item(
      @Nullable Value container, long word, @Nullable Value key, long keyWord, Machine machine) {
    if (container instanceof ListValue list && key == Support.IN_WORD) {
      int index = packing.index(keyWord);
      if (index >= 0 && index < list.size()) {
        return Support.returned(list.get(index), packing, machine);
      }
    }
    return apply(container, word, key, keyWord, machine);
  }

  @SuppressWarnings("NullAway") // Only an operand that has a variable can be missing.
  private static Value further(@Nullable Variable variable, Machine machine) {
    return variable.visible()[variable.visible().length - 1].isGlobal()
        ? variable.global(machine)
        : variable.missing(machine);
  }
}
