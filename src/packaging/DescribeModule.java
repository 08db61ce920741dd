import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A step of the build: gives the ordinary jar and the isolated one their module descriptors.
 *
 * <p>The module is Patois as a library. A {@code module-info.java} would have to require every
 * library of the command line too, repeat the list of engines, and exist once for each jar.
 */
final class DescribeModule {
  private static final List<String> PUBLIC =
      List.of(
          "",
          "/ast",
          "/grammar",
          "/language",
          "/scripting",
          "/semantics",
          "/source",
          "/syntax",
          "/value");
  private static final List<String> PLUGINS =
      List.of("language/LanguageProvider", "semantics/SemanticsModule", "syntax/FrontEnd");
  private static final List<String> ANTLR = List.of("", "/atn", "/dfa", "/misc", "/tree");
  private static final String ENGINES = "javax.script.ScriptEngineFactory";
  private static final String SCRIPTING = "java.scripting";
  private static final int CLASS_CONSTANT = 7;

  private DescribeModule() {}

  /** Takes the version, the ordinary jar and the isolated jar. */
  public static void main(String[] arguments) throws IOException {
    try (FileSystem ordinary = FileSystems.newFileSystem(Path.of(arguments[1]));
        FileSystem isolated = FileSystems.newFileSystem(Path.of(arguments[2]))) {
      // The isolated jar holds no tools, so it shows what the library needs of the JDK.
      Set<String> jdk = jdkModules(isolated);
      describe(ordinary, arguments[0], jdk, false);
      describe(isolated, arguments[0], jdk, true);
    }
  }

  private static void describe(FileSystem jar, String version, Set<String> jdk, boolean isIsolated)
      throws IOException {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, Opcodes.ACC_MODULE, "module-info", null, null, null);
    ModuleVisitor module = writer.visitModule("dev.patois", 0, version);
    jdk.forEach(
        name ->
            module.visitRequire(name, name.equals(SCRIPTING) ? Opcodes.ACC_TRANSITIVE : 0, null));
    if (isIsolated) {
      ANTLR.forEach(name -> module.visitExport("dev/patois/isolated/antlr/v4/runtime" + name, 0));
    } else {
      module.visitRequire("org.antlr.antlr4.runtime", Opcodes.ACC_TRANSITIVE, null);
      module.visitRequire("com.fasterxml.jackson.core", 0, null);
      module.visitRequire("org.objectweb.asm", 0, null);
    }
    PUBLIC.forEach(name -> module.visitExport("dev/patois" + name, 0));
    PLUGINS.forEach(name -> module.visitUse("dev/patois/" + name));
    module.visitProvide(
        ENGINES.replace('.', '/'),
        Files.readString(jar.getPath("META-INF/services", ENGINES))
            .replace('.', '/')
            .split("\\s+"));
    Files.write(jar.getPath("module-info.class"), writer.toByteArray());
  }

  private static Set<String> jdkModules(FileSystem jar) throws IOException {
    Map<String, String> byPackage = new HashMap<>();
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      module
          .descriptor()
          .packages()
          .forEach(name -> byPackage.put(name.replace('.', '/'), module.descriptor().name()));
    }
    Set<String> needed = new TreeSet<>();
    try (Stream<Path> files = Files.walk(jar.getPath("/dev"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        packagesUsedBy(new ClassReader(Files.readAllBytes(file)))
            .forEach(name -> needed.add(byPackage.getOrDefault(name, "java.base")));
      }
    }
    return needed;
  }

  private static Set<String> packagesUsedBy(ClassReader type) {
    Set<String> packages = new TreeSet<>();
    char[] buffer = new char[type.getMaxStringLength()];
    for (int item = 1; item < type.getItemCount(); item++) {
      int offset = type.getItem(item);
      if (offset > 0 && type.readByte(offset - 1) == CLASS_CONSTANT) {
        String name = type.readUTF8(offset, buffer);
        packages.add(name.substring(0, Math.max(0, name.lastIndexOf('/'))));
      }
    }
    return packages;
  }
}
