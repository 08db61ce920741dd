package dev.patois.compiler;

import dev.patois.runtime.Machine;
import dev.patois.runtime.Variable;
import dev.patois.semantics.Operation;
import dev.patois.value.ListValue;
import dev.patois.value.NumberValue.Packing;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Where compiled code goes when a shortcut does not apply. One call stands for all that may then
 * happen, so that the JIT has little to read. It is public only because that code must see it.
 *
 * @param left the variable to look further for if the left operand is missing, and so the right
 */
public record Detour(
    Packing packing,
    Operation<Value, Value> rule,
    @Nullable Variable left,
    @Nullable Variable right) {
  public Value apply(
      @Nullable Value one, long word, @Nullable Value other, long otherWord, Machine machine) {
    Value first = one == Support.IN_WORD ? packing.unpack(word) : one;
    if (first == null) {
      first = further(left, machine);
    }
    Value second = other == Support.IN_WORD ? packing.unpack(otherWord) : other;
    return rule.apply(first, second == null ? further(right, machine) : second, machine);
  }

  /** The same for indexing, where most detours are for an item that is an object. */
  public Value item(
      @Nullable Value container, long word, @Nullable Value key, long keyWord, Machine machine) {
    if (container instanceof ListValue list && key == Support.IN_WORD) {
      int index = packing.index(keyWord);
      if (index >= 0 && index < list.size()) {
        return list.get(index);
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
