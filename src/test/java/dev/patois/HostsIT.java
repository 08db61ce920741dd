package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jars, in a host with its own libraries, on the module path and in an image. */
class HostsIT {
  private static final String RELEASE = "target/patois-" + System.getProperty("patois.version");
  private static final String ORDINARY = RELEASE + ".jar";
  private static final String ISOLATED = RELEASE + "-isolated.jar";
  private static final String HOST = "host.PricingHost";
  private static final String RECEIPT = "14 17.5 3.5\n0.33333\nSYNTAX\n";

  @TempDir Path folder;

  private static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  private static String old(String library) {
    String jar = "target/old-libraries/" + library + ".jar";
    assertTrue(Files.isRegularFile(Path.of(jar)), jar);
    return jar;
  }

  /** The ordinary jar with all that a project which depends on it inherits. */
  private static String withLibraries() {
    List<String> jars = new ArrayList<>(List.of(ORDINARY));
    Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(jar -> jar.matches(".*[/\\\\](antlr4-runtime|jackson-core|asm)-[0-9.]+jar"))
        .forEach(jars::add);
    return path(jars.toArray(String[]::new));
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** What a command prints. It must succeed, with nothing on standard error. */
  private String run(String... command) throws IOException, InterruptedException {
    Path errors = folder.resolve("errors");
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes());
    int status = process.waitFor();
    assertEquals("", Files.readString(errors));
    assertEquals(0, status, printed);
    return printed.replace("\r\n", "\n");
  }

  private String runHost(String... jars) throws IOException, InterruptedException {
    return run(tool("java"), "-cp", path(path(jars), "target/test-classes"), HOST);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jackson-core-2.13.5", "jackson-core-2.15.0"})
  void theOrdinaryJarWorksBehindAnOldJacksonAndAsm(String jackson) throws Exception {
    assertEquals(RECEIPT, runHost(old(jackson), old("asm-5.2"), withLibraries()));
  }

  @Test
  void theIsolatedJarWorksBehindAllThreeOldLibraries() throws Exception {
    String libraries =
        path(old("antlr4-runtime-4.9.3"), old("jackson-core-2.13.5"), old("asm-5.2"));
    String classes = path(libraries, ISOLATED, "target/test-classes");
    assertEquals(RECEIPT, run(tool("java"), "-Dpatois.compileStrictly=true", "-cp", classes, HOST));
  }

  @Test
  void lookingForAnotherEngineNeedsNoLibraryAndFewClasses() throws Exception {
    String log =
        run(
            tool("java"),
            "-verbose:class",
            "-cp",
            path(ORDINARY, "target/test-classes"),
            HOST,
            "other");
    assertTrue(log.contains("engine: null"));
    List<String> loaded = log.lines().filter(line -> line.contains("] dev.patois.")).toList();
    assertTrue(!loaded.isEmpty() && loaded.size() < 50, String.join("\n", loaded));
  }

  private String hostModule(String libraries) throws IOException, InterruptedException {
    Path descriptor =
        Files.writeString(
            folder.resolve("module-info.java"), "module host { requires dev.patois; }");
    String classes = folder.resolve("host").toString();
    run(
        tool("javac"),
        "-p",
        libraries,
        "-d",
        classes,
        descriptor.toString(),
        "src/test/java/host/PricingHost.java");
    return path(classes, libraries);
  }

  @Test
  void theOrdinaryJarWorksOnTheModulePath() throws Exception {
    String modules = hostModule(withLibraries());
    assertEquals(
        RECEIPT,
        run(tool("java"), "-Dpatois.compileStrictly=true", "-p", modules, "-m", "host/" + HOST));
  }

  @Test
  void theModuleExportsThePackagesThatTheManualCallsPublic() throws IOException {
    String manual = Files.readString(Path.of("docs/embedding.md"));
    ModuleDescriptor module =
        ModuleFinder.of(Path.of(ORDINARY)).find("dev.patois").orElseThrow().descriptor();
    assertEquals(
        manual
            .substring(manual.indexOf("## Public packages"))
            .lines()
            .filter(line -> line.startsWith("| `"))
            .flatMap(
                line -> Arrays.stream(line.split("\\|")[1].strip().replace("`", "").split(", ")))
            .collect(Collectors.toSet()),
        module.exports().stream()
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet()));
  }

  @Test
  void theIsolatedJarLinksIntoAnImage() throws Exception {
    Path image = folder.resolve("image");
    run(
        tool("jlink"),
        "-p",
        hostModule(ISOLATED),
        "--add-modules",
        "host",
        "--output",
        image.toString());
    assertEquals(RECEIPT, run(image.resolve("bin/java").toString(), "-m", "host/" + HOST));
  }
}
