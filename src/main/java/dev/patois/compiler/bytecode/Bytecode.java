package dev.patois.compiler.bytecode;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEW;

import dev.patois.source.Fault;
import dev.patois.value.Value;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the instructions of one method, in terms of Java's classes rather than descriptors. */
public final class Bytecode {
  /** HotSpot compiles no method that is longer. */
  private static final int MOST_BYTES = 8_000;

  /** How a class is written in bytecode. Spelling it out again each time would take long. */
  private record Spelling(String name, String descriptor, Map<String, Callee> methods) {}

  private record Callee(int opcode, String descriptor) {}

  private static final Map<Class<?>, Spelling> SPELLINGS = new ConcurrentHashMap<>();

  public final MethodVisitor visitor;

  /** Null for a pass that writes nowhere. */
  private final @Nullable ClassBuilder type;

  /** The first local that no expression in progress is using. */
  public int firstFree;

  public Bytecode(@Nullable ClassBuilder type, MethodVisitor visitor, int firstFree) {
    this.type = type;
    this.visitor = visitor;
    this.firstFree = firstFree;
  }

  private static Spelling spelling(Class<?> type) {
    Spelling known = SPELLINGS.get(type);
    if (known == null) {
      known =
          new Spelling(
              Type.getInternalName(type), type.descriptorString(), new ConcurrentHashMap<>());
      SPELLINGS.put(type, known);
    }
    return known;
  }

  public static String name(Class<?> type) {
    return spelling(type).name;
  }

  static String descriptor(Class<?> type) {
    return spelling(type).descriptor;
  }

  /** The one public method that a class declares under a name. */
  private static Callee callee(Class<?> owner, String name) {
    Map<String, Callee> methods = spelling(owner).methods;
    if (!methods.containsKey(name)) {
      int virtual = owner.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
      for (Method method : owner.getDeclaredMethods()) {
        int modifiers = method.getModifiers();
        if (method.getName().equals(name) && !method.isBridge() && Modifier.isPublic(modifiers)) {
          int opcode = Modifier.isStatic(modifiers) ? INVOKESTATIC : virtual;
          methods.put(name, new Callee(opcode, Type.getMethodDescriptor(method)));
        }
      }
    }
    return Objects.requireNonNull(methods.get(name), name);
  }

  public Bytecode op(int opcode) {
    visitor.visitInsn(opcode);
    return this;
  }

  public Bytecode load(int local) {
    visitor.visitVarInsn(ALOAD, local);
    return this;
  }

  public Bytecode store(int local) {
    visitor.visitVarInsn(ASTORE, local);
    return this;
  }

  /** Loads or stores a local of any type. */
  public Bytecode variable(int opcode, int local) {
    visitor.visitVarInsn(opcode, local);
    return this;
  }

  /** Moves the top of the stack to a spare local, and answers that local. */
  public int keep() {
    store(firstFree);
    return firstFree++;
  }

  /** Pushes a number. */
  public Bytecode push(Number number) {
    visitor.visitLdcInsn(number);
    return this;
  }

  public <T> Bytecode constant(T value, Class<? super T> as) {
    if (type == null) {
      return this;
    }
    visitor.visitFieldInsn(GETSTATIC, ClassBuilder.NAME, type.field(value, as), descriptor(as));
    return this;
  }

  public Bytecode field(Class<?> owner, String name) {
    return access(GETFIELD, owner, name);
  }

  public Bytecode access(int opcode, Class<?> owner, String name) {
    try {
      visitor.visitFieldInsn(
          opcode, name(owner), name, owner.getField(name).getType().descriptorString());
      return this;
    } catch (NoSuchFieldException missing) {
      throw new IllegalArgumentException(missing);
    }
  }

  public Bytecode call(Class<?> owner, String name) {
    Callee callee = callee(owner, name);
    visitor.visitMethodInsn(
        callee.opcode, name(owner), name, callee.descriptor, owner.isInterface());
    return this;
  }

  /** Pushes a new object twice. Its constructor's arguments and {@link #construct} must follow. */
  public Bytecode allocate(Class<?> made) {
    visitor.visitTypeInsn(NEW, name(made));
    return op(DUP);
  }

  public Bytecode construct(Class<?> made, Class<?>... parameters) {
    String descriptor = MethodType.methodType(void.class, parameters).descriptorString();
    visitor.visitMethodInsn(INVOKESPECIAL, name(made), "<init>", descriptor, false);
    return this;
  }

  public Bytecode cast(Class<?> to) {
    visitor.visitTypeInsn(CHECKCAST, name(to));
    return this;
  }

  /** Pops an object, and jumps unless it is of a class. */
  public Bytecode unless(Class<?> wanted, Label otherwise) {
    visitor.visitTypeInsn(INSTANCEOF, name(wanted));
    return jump(IFEQ, otherwise);
  }

  public Bytecode jump(int opcode, Label target) {
    visitor.visitJumpInsn(opcode, target);
    return this;
  }

  public Bytecode mark(Label label) {
    visitor.visitLabel(label);
    return this;
  }

  /** Pushes an array of the values in some locals. */
  public Bytecode array(List<Integer> locals) {
    push(locals.size()).visitor.visitTypeInsn(ANEWARRAY, name(Value.class));
    for (int i = 0; i < locals.size(); i++) {
      op(DUP).push(i).load(locals.get(i)).op(AASTORE);
    }
    return this;
  }

  /** Emits a call, and a handler that has a fault on the stack and leaves the one to throw. */
  public void catchingFaults(Label next, Runnable call, Runnable handler) {
    Label start = new Label();
    Label end = new Label();
    Label caught = new Label();
    visitor.visitTryCatchBlock(start, end, caught, name(Fault.class));
    mark(start);
    call.run();
    mark(end).jump(GOTO, next).mark(caught);
    handler.run();
    op(ATHROW);
  }

  /**
   * Emits a handler for all since {@code start}. It has what was thrown on the stack, and leaves it
   * there.
   */
  public void onThrow(Label start, Runnable cleanUp) {
    Label end = new Label();
    // Handlers are tried in the order of their declarations, so the outermost comes last.
    visitor.visitTryCatchBlock(start, end, end, null);
    mark(end);
    cleanUp.run();
    op(ATHROW);
  }

  public void end() {
    visitor.visitMaxs(0, 0);
    visitor.visitEnd();
  }

  /** Ends a method that is worth having only if the JIT will take it. */
  public void endHot() {
    Label last = new Label();
    mark(last);
    if (last.getOffset() >= MOST_BYTES) {
      throw Refusal.TOO_LARGE;
    }
    end();
  }
}
