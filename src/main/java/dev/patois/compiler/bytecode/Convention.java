package dev.patois.compiler.bytecode;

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
 * argument as a reference and a word, so that no array and no number need be made. There is one for
 * each count.
 */
public record Convention(Class<?> type, String descriptor) {
  public static final String METHOD = "body";
  public static final int MOST_PARAMETERS = 32;

  private static final Map<Integer, Convention> KNOWN = new HashMap<>();

  public static synchronized Convention of(int arity) {
    if (arity > MOST_PARAMETERS) {
      throw Refusal.TOO_LARGE;
    }
    Convention known = KNOWN.get(arity);
    if (known == null) {
      known = define(Bytecode.name(Convention.class) + "$Of" + arity, descriptor(arity));
      KNOWN.put(arity, known);
    }
    return known;
  }

  private static String descriptor(int arity) {
    String value = Value.class.descriptorString();
    return "("
        + Closure.class.descriptorString()
        + Machine.class.descriptorString()
        + (value + long.class.descriptorString()).repeat(arity)
        + ")"
        + value;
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
  public void call(Bytecode out) {
    out.visitor.visitMethodInsn(
        Opcodes.INVOKEINTERFACE, Bytecode.name(type), METHOD, descriptor, true);
  }
}
