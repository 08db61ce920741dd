package dev.patois.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Runs the usual commands once, so that the launcher can list the classes that they load and keep
 * those in a class-data archive. A class that is missed here still loads, only more slowly.
 */
public final class Training {
  private static final List<String> LANGUAGES = List.of("rockstar", "betty", "piklib", "blizzard");
  private static final List<String> SAMPLES =
      List.of("sample.rock", "sample.betty", "sample.cnv", "sample.bzz");

  /** What the samples read: how often to go round their loops. */
  private static final String ROUNDS = "20000\n";

  private Training() {}

  /** The one argument names an empty folder for the samples. */
  public static void main(String[] arguments) throws IOException {
    rehearse(Path.of(arguments[0]), new FileOutputStream(FileDescriptor.err));
    // The way in and the way out have classes of their own.
    Main.main(new String[] {"--version"});
  }

  /** Runs each command. Only one that fails against expectation writes to {@code complaints}. */
  static void rehearse(Path folder, OutputStream complaints) throws IOException {
    for (String language : LANGUAGES) {
      run(complaints, "eval", "-d", language, "1 + 2");
      run(complaints, "eval", "-d", language, "--json", "--var", "x=1.5", "\"a\" + x * 2.5");
      run(OutputStream.nullOutputStream(), "eval", "-d", language, "1 + (");
    }
    for (String sample : SAMPLES) {
      Path file = folder.resolve(sample);
      try (InputStream in = Training.class.getResourceAsStream("training/" + sample)) {
        Files.copy(Objects.requireNonNull(in, sample), file);
      }
      run(complaints, "run", file.toString());
    }
    run(complaints, "check", folder.toString());
    run(complaints, "explain", "-d", "betty", "--timeout", "60", "1 + 2");
    run(complaints, "--help");
  }

  private static void run(OutputStream err, String... arguments) {
    InputStream in = new ByteArrayInputStream(ROUNDS.getBytes(UTF_8));
    Main.run(new Console(in, OutputStream.nullOutputStream(), err), arguments);
  }
}
