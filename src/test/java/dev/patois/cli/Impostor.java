package dev.patois.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** A bad implementation for the runner to test. Its arguments: a behaviour, a file, a log. */
public final class Impostor {
  private Impostor() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    switch (arguments[0]) {
      case "wrong" -> System.out.print("13\n");
      case "fail" -> System.exit(3);
      case "unstarted" -> System.exit(127);
      case "sleep" -> Thread.sleep(120_000);
      case "flood" -> {
        String block = "x".repeat(1 << 16);
        while (!System.out.checkError()) {
          System.out.print(block);
        }
      }
      case "hang" -> startHelper(arguments).waitFor();
      case "abandon" -> startHelper(arguments);
      default -> throw new IllegalArgumentException(arguments[0]);
    }
  }

  /** The words that start a class of this build in a new JVM. */
  public static List<String> java(Class<?> main, String firstArgument) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    return List.of(
        java, "-XX:TieredStopAtLevel=1", "-cp", classPath, main.getName(), firstArgument);
  }

  /** Logs the case's file and both process ids, so that a test can look for what is left. */
  private static Process startHelper(String[] arguments) throws IOException {
    Process helper = new ProcessBuilder(java(Impostor.class, "sleep")).inheritIO().start();
    String log = arguments[1] + "\n" + ProcessHandle.current().pid() + "\n" + helper.pid();
    Path draft = Files.writeString(Path.of(arguments[2] + ".draft"), log);
    Files.move(draft, Path.of(arguments[2]), StandardCopyOption.ATOMIC_MOVE);
    return helper;
  }
}
