package dev.patois.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.bundle.Bundle;
import dev.patois.cli.console.Console;
import dev.patois.jvm.Jvm;
import dev.patois.language.LanguageProvider;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Runs the usual commands once, so that the launcher can list the classes that they load and keep
 * those in a class-data archive. A class that is missed here still loads, only more slowly.
 */
public final class Training {

  /** What the samples read: how often to go round their loops. */
  private static final String ROUNDS = "20000\n";

  private static final Pattern EVALUATOR =
      Pattern.compile("(dev/patois/(?:value|semantics|runtime|compiler|language)/[^-]+)\\.class");

  private Training() {}

  /** The one argument names an empty folder for the samples. */
  public static void main(String[] arguments)
      throws IOException, ReflectiveOperationException, URISyntaxException {
    rehearse(Path.of(arguments[0]), new FileOutputStream(FileDescriptor.err));
    loadEvaluator();
    // The way in and the way out have classes of their own.
    Main.main(new String[] {"--version"});
  }

  /** No sample uses every rule and every kind of node, and any program may. */
  private static void loadEvaluator()
      throws IOException, ReflectiveOperationException, URISyntaxException {
    URI place = Training.class.getProtectionDomain().getCodeSource().getLocation().toURI();
    try (ZipFile jar = new ZipFile(new File(place))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        Matcher name = EVALUATOR.matcher(entry.getName());
        if (name.matches()) {
          Class.forName(name.group(1).replace('/', '.'), false, Training.class.getClassLoader());
        }
      }
    }
  }

  /** Runs each command. Only one that fails against expectation writes to {@code complaints}. */
  static void rehearse(Path folder, OutputStream complaints) throws IOException {
    for (LanguageProvider provider : Bundle.LANGUAGES) {
      String dialect = provider.dialects().get(0);
      for (String each : provider.dialects()) {
        run(complaints, "eval", "-d", each, "1 + 2");
      }
      run(complaints, "eval", "-d", dialect, "--json", "--var", "x=1.5", "\"a\" + x * 2.5");
      run(complaints, "explain", "-d", dialect, "--timeout", "60", "1 + 2");
      run(OutputStream.nullOutputStream(), "eval", "-d", dialect, "1 + (");
      String sample = provider.rehearsal();
      if (sample != null) {
        // Several languages may claim one extension, and then only the first is found by it.
        Path file =
            folder.resolve(
                dialect
                    + Jvm.catalog().descriptor(dialect).extensions().stream()
                        .findFirst()
                        .orElse(""));
        Files.writeString(file, sample);
        boolean isFound = Jvm.catalog().forFile(file.toString()) == Jvm.catalog().language(dialect);
        for (String command : List.of("run", "check")) {
          run(
              complaints,
              isFound
                  ? new String[] {command, file.toString()}
                  : new String[] {command, "-d", dialect, file.toString()});
        }
      }
    }

    run(complaints, "--help");
  }

  private static void run(OutputStream err, String... arguments) {
    InputStream in = new ByteArrayInputStream(ROUNDS.getBytes(UTF_8));
    Main.run(new Console(in, OutputStream.nullOutputStream(), err), arguments);
  }
}
