package dev.patois.compiler.bytecode;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V1_5;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/** Builds one hidden class, which the JVM unloads once its script is dropped. */
public final class ClassBuilder {
  public static final String NAME = "dev/patois/compiler/bytecode/Compiled";

  private static final String OBJECT = "java/lang/Object";

  /** A rule, a place or a value, held in a static final field so that the JIT trusts it. */
  private record Constant(Object value, Class<?> type, String field) {}

  private final List<Constant> constants = new ArrayList<>();

  private final Map<Object, Constant> latest = new IdentityHashMap<>();
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);

  public ClassBuilder(Class<?>... implemented) {
    String[] names = new String[implemented.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = Bytecode.name(implemented[i]);
    }
    // A later version needs stack map frames, and finding those takes a third of our time.
    writer.visit(V1_5, ACC_FINAL, NAME, null, OBJECT, names);
  }

  public MethodVisitor method(int access, String name, String descriptor) {
    MethodVisitor method = writer.visitMethod(access, name, descriptor, null, null);
    method.visitCode();
    return method;
  }

  /** The name of the field that holds a constant. */
  String field(Object value, Class<?> type) {
    Constant known = latest.get(value);
    if (known == null || known.type != type) {
      known = new Constant(value, type, "constant" + constants.size());
      constants.add(known);
      latest.put(value, known);
    }
    return known.field;
  }

  public <T> T instantiate(Class<T> implemented) {
    Bytecode constructor = new Bytecode(this, method(ACC_PUBLIC, "<init>", "()V"), 1);
    constructor.load(0).construct(Object.class).op(RETURN).end();
    Object[] values = writeConstants();
    try {
      Class<?> type =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), values, true)
              .lookupClass();
      return implemented.cast(type.getConstructor().newInstance());
    } catch (ReflectiveOperationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  public static Object[] classData(MethodHandles.Lookup own) throws IllegalAccessException {
    return MethodHandles.classData(own, "_", Object[].class);
  }

  /** The class fills its fields from its class data, as it is initialised. */
  private Object[] writeConstants() {
    Object[] values = new Object[constants.size()];
    Bytecode out = new Bytecode(this, method(ACC_STATIC, "<clinit>", "()V"), 1);
    out.call(MethodHandles.class, "lookup").call(ClassBuilder.class, "classData").store(0);
    for (int i = 0; i < values.length; i++) {
      Constant constant = constants.get(i);
      values[i] = constant.value;
      String descriptor = Bytecode.descriptor(constant.type);
      writer.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, constant.field, descriptor, null, null);
      out.load(0).push(i).op(AALOAD).cast(constant.type);
      out.visitor.visitFieldInsn(PUTSTATIC, NAME, constant.field, descriptor);
    }
    out.op(RETURN).end();
    return values;
  }
}
