import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A step of the build: mends the libraries' classes in a jar that would slow its start.
 *
 * <p>picocli and ASM are built for Java 5. The JVM cannot verify such classes ahead of time, so it
 * verifies them at each start, or leaves them out of the launcher's class-data archive altogether.
 * They get the stack maps of later versions.
 */
final class UpgradeClasses {
  private static final int MAJOR_VERSION_OFFSET = 6;

  private UpgradeClasses() {}

  /** Rewrites the jar that the one argument names. Its libraries must be on the class path. */
  public static void main(String[] arguments) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]))) {
      for (Path file : classFiles(jar)) {
        ClassReader original = new ClassReader(Files.readAllBytes(file));
        if (original.readUnsignedShort(MAJOR_VERSION_OFFSET) < Opcodes.V1_6) {
          Files.write(file, upgraded(original));
        }
      }
      Path reader = jar.getPath("/org/antlr/v4/runtime/atn/ATNDeserializer.class");
      Files.write(reader, appendingIntervals(new ClassReader(Files.readAllBytes(reader))));
    }
  }

  private static List<Path> classFiles(FileSystem jar) throws IOException {
    try (Stream<Path> files = Files.walk(jar.getPath("/"))) {
      return files.filter(file -> file.toString().endsWith(".class")).toList();
    }
  }

  private static byte[] upgraded(ClassReader original) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    original.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version, int access, String name, String signature, String base, String[] faces) {
            super.visit(Opcodes.V1_8, access, name, signature, base, faces);
          }
        },
        0);
    return writer.toByteArray();
  }

  /**
   * ANTLR reads a set of characters by searching it from the front for each new range, which is
   * quadratic, and "any letter" has some 650 ranges. They are stored in order, so they can just be
   * appended.
   */
  private static byte[] appendingIntervals(ClassReader original) {
    String set = "org/antlr/v4/runtime/misc/IntervalSet";
    String range = "org/antlr/v4/runtime/misc/Interval";
    ClassWriter writer = new ClassWriter(0);
    original.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return new MethodVisitor(
                Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, thrown)) {
              @Override
              public void visitMethodInsn(
                  int opcode, String owner, String method, String type, boolean isInterface) {
                if (!(name.equals("deserializeSets")
                    && owner.equals(set)
                    && type.equals("(II)V"))) {
                  super.visitMethodInsn(opcode, owner, method, type, isInterface);
                  return;
                }
                super.visitMethodInsn(
                    Opcodes.INVOKESTATIC, range, "of", "(II)L" + range + ";", false);
                visitInsn(Opcodes.SWAP);
                super.visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL, set, "getIntervals", "()Ljava/util/List;", false);
                visitInsn(Opcodes.SWAP);
                super.visitMethodInsn(
                    Opcodes.INVOKEINTERFACE,
                    "java/util/List",
                    "add",
                    "(Ljava/lang/Object;)Z",
                    true);
                visitInsn(Opcodes.POP);
              }
            };
          }
        },
        0);
    return writer.toByteArray();
  }
}
