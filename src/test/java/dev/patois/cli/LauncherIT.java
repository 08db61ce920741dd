package dev.patois.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher and jar, in a checkout whose Maven is a noisy stand-in that copies the jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final String BUILDING = "patois: building target/patois.jar";
  private static final String LOG_CLASSES = "-Xlog:class+load:file=classes.log";

  @TempDir Path folder;
  private Path checkout;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = Files.createDirectory(folder.resolve("a checkout"));
    Files.copy(Path.of("patois"), checkout.resolve("patois"), StandardCopyOption.COPY_ATTRIBUTES);
    Path builder = Path.of("src/packaging/build-jar.sh");
    Files.createDirectories(checkout.resolve(builder).getParent());
    Files.copy(builder, checkout.resolve(builder));
    Files.writeString(checkout.resolve("pom.xml"), "");
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.writeString(
        bin.resolve("mvn"), "#!/bin/sh\necho noise\ncat\ncp \"$BUILT_JAR\" target/patois.jar\n");
    assertTrue(bin.resolve("mvn").toFile().setExecutable(true));
    environment.put("PATH", bin + ":" + System.getenv("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    // Making an archive takes seconds, so only the tests of it have one.
    environment.put("PATOIS_JAVA_OPTS", "-Xshare:auto");
    environment.put("XDG_CACHE_HOME", folder.resolve("a cache").toString());
    environment.put("BUILT_JAR", Path.of("target/patois.jar").toAbsolutePath().toString());
  }

  @Test
  void theFirstUseBuildsAndLeavesInputAndOutputToTheScript() throws Exception {
    CommandRun first = shell("echo '1 + 2' | 'a checkout/patois' eval -d betty");
    assertEquals("3\n", first.out());
    assertTrue(first.err().startsWith(BUILDING), first.err());
    shell("'a checkout/patois' eval -d betty 4").assertPrints("4\n");
  }

  @Test
  void aStaleJarIsBuiltAgain() throws Exception {
    shell("'a checkout/patois' --version");
    Files.setLastModifiedTime(checkout.resolve("target/patois.jar"), FileTime.fromMillis(0));
    assertTrue(shell("'a checkout/patois' --version").err().startsWith(BUILDING));
  }

  @Test
  void aFailedBuildShowsMavensOutputOnStandardError() throws Exception {
    environment.put("BUILT_JAR", "missing.jar");
    CommandRun result = shell("'a checkout/patois' --version");
    result.assertFails(2, "noise");
    assertEquals("", result.out());
  }

  @Test
  void twoLaunchersInAPipelineBuildOnce() throws Exception {
    CommandRun result =
        shell("cd 'a checkout' && ./patois eval -d betty 1+1 | ./patois eval -d betty");
    assertEquals("2\n", result.out());
    assertEquals(1, result.err().lines().count(), result.err());
  }

  @Test
  void worksThroughAChainOfLinksWithPathsFromTheCallersFolder() throws Exception {
    Files.createSymbolicLink(folder.resolve("bin/relative"), Path.of("../a checkout/patois"));
    Files.createSymbolicLink(folder.resolve("bin/patois"), folder.resolve("bin/relative"));
    Files.writeString(folder.resolve("a song.rock"), "Say 6 times 7");
    assertEquals("42\n", shell("patois run 'a song.rock'").out());
  }

  @Test
  void theJarKnowsItsVersionAndCarriesTheSuites() throws Exception {
    assertTrue(shell("'a checkout/patois' --version").out().matches("patois \\d+\\.\\d+.*\n"));
    CommandRun result = shell("'a checkout/patois' conformance --filter betty/lists.json");
    assertEquals(0, result.status(), result.toString());
  }

  @Test
  void anAsciiLocaleLosesNoLetters() throws Exception {
    assertEquals("Żółw\n", shell("LC_ALL=C 'a checkout/patois' eval -d betty '\"Żółw\"'").out());
  }

  @Test
  void javaOptionsReachTheJvm() throws Exception {
    environment.put("PATOIS_JAVA_OPTS", "-Xshare:auto -Dcolour=mauve -XshowSettings:properties");
    assertTrue(shell("'a checkout/patois' --version").err().contains("colour = mauve"));
  }

  @Test
  void aJavaHomeWithoutJavaIsReportedBeforeAnyBuild() throws Exception {
    environment.put("JAVA_HOME", folder.toString());
    shell("'a checkout/patois' --version").assertFails(2, "JAVA_HOME");
    assertFalse(Files.exists(checkout.resolve("target")));
  }

  @Test
  void outsideACheckoutItRunsTheJarInLibAndBuildsNothing() throws Exception {
    install();
    shell("patois eval -d betty 6*7").assertPrints("42\n");
  }

  @Test
  void aCopyWithoutItsJarSaysWhatIsMissing() throws Exception {
    Files.copy(Path.of("patois"), folder.resolve("bin/patois"), StandardCopyOption.COPY_ATTRIBUTES);
    shell("patois --version").assertFails(2, "lib/patois.jar");
  }

  @Test
  void aCheckoutMakesOneArchiveUnderTargetAndLoadsFromIt() throws Exception {
    environment.put("PATOIS_JAVA_OPTS", LOG_CLASSES);
    // JDK 17 archives only its own classes if the jar's path has a space.
    Path plain = Files.move(checkout, folder.resolve("plain"));
    assertEquals("3\n", shell("echo '1 + 2' | plain/patois eval -d betty").out());
    Path archive = archiveIn(plain.resolve("target"));
    FileTime made = Files.getLastModifiedTime(archive);
    shell("plain/patois eval -d rockstar 4").assertPrints("4\n");
    assertTrue(loadedFromArchive("dev.patois.grammar.RockstarParser"));
    assertEquals(made, Files.getLastModifiedTime(archive));
  }

  @Test
  void anOlderJarInTheSamePlaceGetsANewArchive() throws Exception {
    Path jar = install();
    environment.put("PATOIS_JAVA_OPTS", LOG_CLASSES);
    shell("patois eval -d betty 4").assertPrints("4\n");
    Files.setLastModifiedTime(jar, FileTime.fromMillis(1_000_000));
    shell("patois eval -d betty 4").assertPrints("4\n");
    assertTrue(loadedFromArchive("dev.patois.cli.Main"));
  }

  @Test
  void aDamagedArchiveIsPassedOverInSilence() throws Exception {
    install();
    environment.remove("PATOIS_JAVA_OPTS");
    shell("patois --version");
    Path archive = archiveIn(folder.resolve("a cache/patois"));
    Files.delete(archive);
    Files.writeString(archive, "not an archive");
    shell("patois eval -d betty 4").assertPrints("4\n");
  }

  @Test
  void aCacheThatCannotBeMadeIsDoneWithout() throws Exception {
    install();
    environment.remove("PATOIS_JAVA_OPTS");
    Files.writeString(folder.resolve("a cache"), "a file in the way");
    shell("patois eval -d betty 4").assertPrints("4\n");
  }

  @Test
  void theUserMayChooseAnotherCollector() throws Exception {
    install();
    environment.put("PATOIS_JAVA_OPTS", "-XX:+UseParallelGC -Xlog:gc:file=gc.log");
    shell("patois eval -d betty 4").assertPrints("4\n");
    assertTrue(Files.readString(folder.resolve("gc.log")).contains("Using Parallel"));
  }

  /** Lays Patois out as the unpacked archive does, and gives the jar. */
  private Path install() throws IOException {
    Files.copy(Path.of("patois"), folder.resolve("bin/patois"), StandardCopyOption.COPY_ATTRIBUTES);
    Path lib = Files.createDirectory(folder.resolve("lib"));
    return Files.copy(Path.of("target/patois.jar"), lib.resolve("patois.jar"));
  }

  private static Path archiveIn(Path cache) throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      return files.filter(file -> file.endsWith("classes.jsa")).findFirst().orElseThrow();
    }
  }

  private boolean loadedFromArchive(String className) throws IOException {
    return Files.readString(folder.resolve("classes.log"))
        .contains(className + " source: shared objects file");
  }

  private CommandRun shell(String command) throws IOException, InterruptedException {
    // In a file, the command's letters do not depend on the locale of this JVM.
    Path script = Files.writeString(folder.resolve("command.sh"), command);
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder = new ProcessBuilder("sh", script.toString()).directory(folder.toFile());
    // The JVM announces these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS"));
    builder.environment().putAll(environment);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    return new CommandRun(process.waitFor(), Files.readString(out), Files.readString(err));
  }
}
