package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFEQ;

import dev.patois.semantics.Semantics;
import dev.patois.value.DecimalValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.NumberValue;
import dev.patois.value.Value;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * How a dialect's usual number is taken apart into primitives. The JIT removes an object that is
 * made and used in a straight line, but not one that goes round a loop, so variables hold parts.
 *
 * @param parts the accessors of the primitives
 * @param maker the method of {@link Support} that puts them together again
 */
record Unboxing(Class<? extends NumberValue> type, List<String> parts, String maker) {
  static Unboxing of(Semantics semantics) {
    return semantics.fractionType().javaClass() == DecimalValue.class
        ? new Unboxing(DecimalValue.class, List.of("coefficient", "scale"), "decimal")
        : new Unboxing(DoubleValue.class, List.of("value"), "fraction");
  }

  Type typeOf(int part) {
    return Type.getType(Bytecode.method(type, parts.get(part)).getReturnType());
  }

  /** With a value on the stack, which stays there, jumps unless it can be taken apart. */
  void unlessItFits(Bytecode out, Label otherwise) {
    out.op(DUP).unless(type, otherwise);
    if (type == DecimalValue.class) {
      out.op(DUP).cast(type).call(type, "hasParts").jump(IFEQ, otherwise);
    }
  }

  /** Pushes an operand. The JIT sees into a constant double, but a decimal must be made anew. */
  void operand(Value constant, Bytecode out) {
    if (constant instanceof DecimalValue decimal && decimal.hasParts()) {
      out.push(decimal.coefficient()).push(decimal.scale()).call(Support.class, "decimal");
    } else {
      out.constant(constant, Value.class);
    }
  }
}
