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
import org.objectweb.asm.Opcodes;

/**
 * A step of the build: gives the Java 5 classes in a jar the stack maps of later versions.
 *
 * <p>picocli and ASM are built for Java 5. The JVM cannot verify such classes ahead of time, so it
 * verifies them at each start, or leaves them out of the launcher's class-data archive altogether.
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
}
