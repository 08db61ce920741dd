package dev.patois.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.Dialect;
import dev.patois.Patois;
import dev.patois.PatoisException;
import dev.patois.Result;
import dev.patois.Run;
import dev.patois.Script;
import dev.patois.source.Diagnostic;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** The target for the grammar that its argument names. Whatever it throws is a finding. */
public final class GrammarTarget {
  static final String INPUT = "3\nsome words\n";

  private static final Run TIGHT =
      Run.quiet()
          .arguments("one", "2")
          .maxSteps(500)
          .maxDepth(40)
          .maxValueSize(5_000)
          .timeout(Duration.ofSeconds(1));

  private static List<Dialect> dialects;
  private static List<TwoTiers> tiers;
  private static Path file;

  private GrammarTarget() {}

  public static void fuzzerInitialize(String[] arguments) throws IOException {
    dialects =
        Seeds.dialects(arguments[0]).stream()
            .map(name -> Patois.dialect(name).maxNesting(60))
            .toList();
    tiers = dialects.stream().map(dialect -> new TwoTiers(dialect.name())).toList();
    file = Path.of("target", "fuzz", arguments[0], "input");
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    byte choice = input[input.length - 1];
    Dialect dialect = dialects.get(Entry.dialectOf(choice, dialects.size()));
    Entry entry = Entry.of(choice);
    byte[] source = Arrays.copyOf(input, input.length - 1);
    try {
      Script script = compile(dialect, entry, source);
      tiers.get(dialects.indexOf(dialect)).compare(entry, source);
      Result result = script.run(TIGHT.input(new StringReader(INPUT)));
      result.type();
      result.text();
      result.value();
    } catch (PatoisException failure) {
      check(failure, entry);
    }
  }

  private static Script compile(Dialect dialect, Entry entry, byte[] source) throws IOException {
    return switch (entry) {
      case FORMULA -> dialect.compile(new String(source, UTF_8));
      case PROGRAM -> dialect.compileProgram("input", new String(source, UTF_8));
      case FILE -> dialect.compileProgram(Files.write(file, source));
    };
  }

  private static void check(PatoisException failure, Entry entry) {
    // Only a file can be refused before there is a text to point into.
    if (failure.diagnostics().isEmpty() && entry != Entry.FILE) {
      throw new AssertionError("a failure without a diagnostic", failure);
    }
    for (Diagnostic diagnostic : failure.diagnostics()) {
      if (diagnostic.message().isBlank() || diagnostic.render().isBlank()) {
        throw new AssertionError("a diagnostic that says nothing", failure);
      }
    }
  }
}
