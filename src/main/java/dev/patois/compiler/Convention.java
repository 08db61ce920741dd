package dev.patois.compiler;

import dev.patois.runtime.Closure;
import dev.patois.runtime.Machine;
import dev.patois.value.Value;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * How compiled code calls a compiled function: through an interface whose one method takes each
 * argument as a cell, so that no array and no number need be made. There is one for each count and
 * kind of cell.
 */
record Convention(Class<?> type, String descriptor) {
  static final String METHOD = "body";
  static final int MOST_PARAMETERS = 32;

  private static final Map<String, Convention> KNOWN = new HashMap<>();

  static synchronized Convention of(int arity, Unboxing unboxing) {
    if (arity > MOST_PARAMETERS) {
      throw Refusal.TOO_LARGE;
    }
    String name = Bytecode.name(Convention.class) + "$" + unboxing.maker() + arity;
    Convention known = KNOWN.get(name);
    if (known == null) {
      known = define(name, descriptor(arity, unboxing));
      KNOWN.put(name, known);
    }
    return known;
  }

  private static String descriptor(int arity, Unboxing unboxing) {
    StringBuilder cell = new StringBuilder(Value.class.descriptorString());
    for (int i = 0; i < unboxing.parts().size(); i++) {
      cell.append(unboxing.typeOf(i).getDescriptor());
    }
    return "("
        + Closure.class.descriptorString()
        + Machine.class.descriptorString()
        + cell.toString().repeat(arity)
        + ")"
        + Value.class.descriptorString();
  }

  private static Convention define(String name, String descriptor) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT,
        name,
        null,
        Bytecode.name(Object.class),
        null);
    writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, METHOD, descriptor, null, null);
    try {
      return new Convention(MethodHandles.lookup().defineClass(writer.toByteArray()), descriptor);
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Calls the function whose entry, closure, machine and cells are on the stack. */
  void call(Bytecode out) {
    out.visitor.visitMethodInsn(
        Opcodes.INVOKEINTERFACE, Bytecode.name(type), METHOD, descriptor, true);
  }
}
