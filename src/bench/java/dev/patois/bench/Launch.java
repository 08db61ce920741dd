package dev.patois.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A whole process, with its input and the line that it must print. */
record Launch(List<String> command, String javaOptions, String input, String expected) {
  static final String LAUNCHER = "./patois";
  private static final String JAVA_HOME = System.getProperty("java.home");

  /** The process did not print what it should, or did not end well. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message);
    }
  }

  static Launch onlyPrints() throws URISyntaxException {
    // The benchmarks' whole class path would slow the start, and flatter Patois.
    Path classes =
        Path.of(OnlyPrints.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String java = Path.of(JAVA_HOME, "bin", "java").toString();
    return new Launch(
        List.of(java, "-cp", classes.toString(), OnlyPrints.class.getName()), "", "", "3");
  }

  static Launch eval(String dialect) {
    return new Launch(List.of(LAUNCHER, "eval", "-d", dialect, "1 + 2"), "", "", "3");
  }

  static Launch node(String... arguments) {
    List<String> command = new ArrayList<>(List.of("node"));
    command.addAll(List.of(arguments));
    return new Launch(command, "", "", "");
  }

  static Launch run(Workload workload, String dialect) {
    List<String> command =
        List.of(LAUNCHER, "run", "-d", dialect, workload.file(dialect).toString());
    return new Launch(command, "", workload.input(), Long.toString(workload.result));
  }

  /** A program that gets its size both as an argument and as a line of input. */
  static Launch sized(List<String> command, int size, String expected) {
    List<String> whole = new ArrayList<>(command);
    whole.add(String.valueOf(size));
    return new Launch(whole, "", size + "\n", expected);
  }

  Launch withOptions(String options) {
    return new Launch(command, options, input, expected);
  }

  /** Runs the process to its end, and answers the time that passed. */
  double nanos() throws IOException, InterruptedException, Failure {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_HOME", JAVA_HOME);
    builder.environment().put("PATOIS_JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    Process process = builder.start();
    try (OutputStream keyboard = process.getOutputStream()) {
      keyboard.write(input.getBytes(StandardCharsets.UTF_8));
    }
    byte[] output = process.getInputStream().readAllBytes();
    int status = process.waitFor();
    long elapsed = System.nanoTime() - start;
    String printed = new String(output, StandardCharsets.UTF_8).strip();
    if (status != 0 || !printed.equals(expected)) {
      throw new Failure(
          String.join(" ", command)
              + " printed '"
              + printed
              + "' and ended with status "
              + status
              + "; expected '"
              + expected
              + "' and 0");
    }
    return elapsed;
  }
}
