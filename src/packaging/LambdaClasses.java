import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A step of the build: turns each of our lambdas in the command line's jar into a class.
 *
 * <p>A dialect is some 150 lambdas, and linking them takes longer than all the rest of starting up.
 * A class comes ready from the class-data archive. Each is a record, because the JIT trusts a
 * record's fields to stay as they are, just as it does a lambda's.
 */
final class LambdaClasses implements Opcodes {
  private static final Map<Type, String> BOXES =
      Map.of(
          Type.BOOLEAN_TYPE,
          "Boolean",
          Type.CHAR_TYPE,
          "Character",
          Type.BYTE_TYPE,
          "Byte",
          Type.SHORT_TYPE,
          "Short",
          Type.INT_TYPE,
          "Integer",
          Type.LONG_TYPE,
          "Long",
          Type.FLOAT_TYPE,
          "Float",
          Type.DOUBLE_TYPE,
          "Double");

  private final FileSystem jar;

  /** For each top-level class, the new classes that need its private members. */
  private final Map<String, List<String>> nests = new TreeMap<>();

  private LambdaClasses(FileSystem jar) {
    this.jar = jar;
  }

  /** Rewrites the jar that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]));
        Stream<Path> files = Files.walk(jar.getPath("/dev/patois"))) {
      LambdaClasses step = new LambdaClasses(jar);
      for (Path file : files.filter(file -> file.toString().endsWith(".class")).toList()) {
        step.replaceLambdas(file);
      }
      for (String host : step.nests.keySet()) {
        step.addNestMembers(host);
      }
    }
  }

  private Path fileOf(String name) {
    return jar.getPath("/" + name + ".class");
  }

  private void replaceLambdas(Path file) throws IOException {
    ClassReader reader = new ClassReader(Files.readAllBytes(file));
    ClassWriter writer = new ClassWriter(reader, 0);
    List<Lambda> found = new ArrayList<>();
    String[] host = {reader.getClassName()};
    reader.accept(
        new ClassVisitor(ASM9, writer) {
          @Override
          public void visitNestHost(String name) {
            host[0] = name;
            super.visitNestHost(name);
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return new MethodVisitor(
                ASM9, super.visitMethod(access, name, descriptor, signature, thrown)) {
              @Override
              public void visitInvokeDynamicInsn(
                  String method, String factory, Handle linker, Object... parts) {
                if (linker.getName().equals("metafactory")) {
                  String made = reader.getClassName() + "$Lambda" + found.size();
                  found.add(
                      new Lambda(
                          made,
                          method,
                          Type.getType(factory),
                          (Type) parts[0],
                          (Handle) parts[1],
                          (Type) parts[2]));
                  visitMethodInsn(INVOKESTATIC, made, "of$", factory, false);
                } else {
                  super.visitInvokeDynamicInsn(method, factory, linker, parts);
                }
              }
            };
          }
        },
        0);
    for (Lambda lambda : found) {
      Files.write(fileOf(lambda.name), lambda.toClass(host[0]));
      nests.computeIfAbsent(host[0], any -> new ArrayList<>()).add(lambda.name);
    }
    if (!found.isEmpty()) {
      Files.write(file, writer.toByteArray());
    }
  }

  private void addNestMembers(String host) throws IOException {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(Files.readAllBytes(fileOf(host))).accept(writer, 0);
    nests.get(host).forEach(writer::visitNestMember);
    Files.write(fileOf(host), writer.toByteArray());
  }

  /**
   * One lambda, as {@link java.lang.invoke.LambdaMetafactory} is told of it.
   *
   * @param factory from what it captures to its interface
   * @param erased the type of the interface's method
   * @param exact that type, with the type arguments filled in
   */
  private record Lambda(
      String name, String method, Type factory, Type erased, Handle body, Type exact) {
    byte[] toClass(String host) {
      ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.visit(
          V17,
          ACC_FINAL | ACC_SYNTHETIC | ACC_RECORD,
          name,
          null,
          "java/lang/Record",
          new String[] {factory.getReturnType().getInternalName()});
      type.visitNestHost(host);
      Type[] captured = factory.getArgumentTypes();
      for (int i = 0; i < captured.length; i++) {
        type.visitRecordComponent("held" + i, captured[i].getDescriptor(), null);
        type.visitField(
            ACC_PRIVATE | ACC_FINAL, "held" + i, captured[i].getDescriptor(), null, null);
      }
      writeMakers(type, captured);
      writeCall(type.visitMethod(ACC_PUBLIC, method, erased.getDescriptor(), null, null), captured);
      writeIdentity(type);
      return type.toByteArray();
    }

    private void writeMakers(ClassWriter type, Type[] captured) {
      String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, captured);
      MethodVisitor constructor = type.visitMethod(ACC_PRIVATE, "<init>", descriptor, null, null);
      MethodVisitor maker =
          type.visitMethod(ACC_STATIC, "of$", factory.getDescriptor(), null, null);
      constructor.visitVarInsn(ALOAD, 0);
      constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Record", "<init>", "()V", false);
      maker.visitTypeInsn(NEW, name);
      maker.visitInsn(DUP);
      for (int i = 0, local = 0; i < captured.length; local += captured[i++].getSize()) {
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitVarInsn(captured[i].getOpcode(ILOAD), local + 1);
        constructor.visitFieldInsn(PUTFIELD, name, "held" + i, captured[i].getDescriptor());
        maker.visitVarInsn(captured[i].getOpcode(ILOAD), local);
      }
      maker.visitMethodInsn(INVOKESPECIAL, name, "<init>", descriptor, false);
      end(constructor, RETURN);
      end(maker, ARETURN);
    }

    private void writeCall(MethodVisitor out, Type[] captured) {
      boolean constructs = body.getTag() == H_NEWINVOKESPECIAL;
      Type owner = Type.getObjectType(body.getOwner());
      List<Type> wanted = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(body.getDesc())));
      if (constructs) {
        out.visitTypeInsn(NEW, body.getOwner());
        out.visitInsn(DUP);
      } else if (body.getTag() != H_INVOKESTATIC) {
        wanted.add(0, owner);
      }
      for (int i = 0; i < captured.length; i++) {
        out.visitVarInsn(ALOAD, 0);
        out.visitFieldInsn(GETFIELD, name, "held" + i, captured[i].getDescriptor());
      }
      Type[] given = erased.getArgumentTypes();
      for (int i = 0, local = 1; i < given.length; local += given[i++].getSize()) {
        out.visitVarInsn(given[i].getOpcode(ILOAD), local);
        convert(out, given[i], exact.getArgumentTypes()[i]);
        convert(out, exact.getArgumentTypes()[i], wanted.get(captured.length + i));
      }
      int virtual = body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
      int opcode =
          constructs ? INVOKESPECIAL : body.getTag() == H_INVOKESTATIC ? INVOKESTATIC : virtual;
      out.visitMethodInsn(
          opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
      if (erased.getReturnType().getSort() != Type.VOID) {
        convert(
            out, constructs ? owner : Type.getReturnType(body.getDesc()), erased.getReturnType());
      }
      end(out, erased.getReturnType().getOpcode(IRETURN));
    }

    /** A record must define these, and a lambda equals only itself. */
    private void writeIdentity(ClassWriter type) {
      MethodVisitor hash = type.visitMethod(ACC_PUBLIC, "hashCode", "()I", null, null);
      hash.visitVarInsn(ALOAD, 0);
      hash.visitMethodInsn(
          INVOKESTATIC, "java/lang/System", "identityHashCode", "(Ljava/lang/Object;)I", false);
      end(hash, IRETURN);
      MethodVisitor text =
          type.visitMethod(ACC_PUBLIC, "toString", "()Ljava/lang/String;", null, null);
      text.visitLdcInsn(name);
      end(text, ARETURN);
      MethodVisitor equals =
          type.visitMethod(ACC_PUBLIC, "equals", "(Ljava/lang/Object;)Z", null, null);
      Label other = new Label();
      equals.visitVarInsn(ALOAD, 0);
      equals.visitVarInsn(ALOAD, 1);
      equals.visitJumpInsn(IF_ACMPNE, other);
      equals.visitInsn(ICONST_1);
      equals.visitInsn(IRETURN);
      equals.visitLabel(other);
      equals.visitFrame(F_SAME, 0, null, 0, null);
      equals.visitInsn(ICONST_0);
      end(equals, IRETURN);
    }
  }

  private static void end(MethodVisitor method, int opcode) {
    method.visitInsn(opcode);
    method.visitMaxs(0, 0);
  }

  /** Casts, boxes, unboxes or widens the top of the stack. */
  private static void convert(MethodVisitor out, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (BOXES.containsKey(from) && BOXES.containsKey(to)) {
      widen(out, from, to);
    } else if (BOXES.containsKey(from)) {
      String box = "java/lang/" + BOXES.get(from);
      out.visitMethodInsn(INVOKESTATIC, box, "valueOf", "(" + from + ")L" + box + ";", false);
    } else if (BOXES.containsKey(to)) {
      boolean isChar =
          from.getClassName().equals("java.lang.Character") || to.equals(Type.CHAR_TYPE);
      Type held = isChar ? Type.CHAR_TYPE : to;
      String box =
          "java/lang/" + (isChar || to.equals(Type.BOOLEAN_TYPE) ? BOXES.get(held) : "Number");
      out.visitTypeInsn(CHECKCAST, box);
      out.visitMethodInsn(INVOKEVIRTUAL, box, held.getClassName() + "Value", "()" + held, false);
      widen(out, held, to);
    } else if (!to.getClassName().equals("java.lang.Object")) {
      out.visitTypeInsn(CHECKCAST, to.getInternalName());
    }
  }

  private static void widen(MethodVisitor out, Type from, Type to) {
    boolean isInt = from.getSort() <= Type.INT;
    if (from.equals(to) || to.getSort() <= Type.INT) {
      return;
    }
    out.visitInsn(
        switch (to.getSort()) {
          case Type.LONG -> I2L;
          case Type.FLOAT -> isInt ? I2F : L2F;
          default -> isInt ? I2D : from.getSort() == Type.LONG ? L2D : F2D;
        });
  }
}
