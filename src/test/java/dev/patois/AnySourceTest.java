package dev.patois;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.jvm.Folders;
import dev.patois.jvm.Jvm;
import dev.patois.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Whatever the source, a run ends in a value or in a diagnostic that points into it. */
class AnySourceTest {
  private static final String DEBRIS = "()[]{}\"'\\,;.^@$#!=+-*/<>&| \n\r\t019aZ_é’😀";

  @Provide
  Arbitrary<Programs.Sample> generated() {
    return Programs.samples();
  }

  @Provide
  Arbitrary<Programs.Sample> mutated() throws IOException {
    List<Programs.Sample> examples = new ArrayList<>();
    for (String dialect : Patois.dialectNames()) {
      for (Path file :
          Folders.search(Path.of("examples"), Jvm.catalog().descriptor(dialect)::claims)) {
        examples.add(new Programs.Sample(dialect, Files.readString(file)));
      }
    }
    return net.jqwik.api.Combinators.combine(
            Arbitraries.of(examples), Arbitraries.longs().withoutEdgeCases())
        .as(
            (example, seed) ->
                new Programs.Sample(example.dialect(), mutate(example.text(), new Random(seed))));
  }

  private static String mutate(String example, Random random) {
    StringBuilder text = new StringBuilder(example);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(example.length());
      switch (random.nextInt(3)) {
        case 0 -> text.delete(at, at + 1 + random.nextInt(8));
        case 1 -> text.insert(at, DEBRIS.charAt(random.nextInt(DEBRIS.length())));
        default ->
            text.insert(at, example, from, Math.min(example.length(), from + random.nextInt(30)));
      }
    }
    return text.toString();
  }

  @Property(seed = "8", tries = 1_000)
  void aGeneratedProgramEndsWell(@ForAll("generated") Programs.Sample sample) {
    Statistics.collect(ending(sample));
    Statistics.coverage(seen -> seen.check("value").percentage(share -> share > 15));
  }

  @Property(seed = "8", tries = 1_000)
  void aMutatedExampleEndsWell(@ForAll("mutated") Programs.Sample sample) {
    Statistics.collect(ending(sample));
    Statistics.coverage(seen -> seen.check("syntax").percentage(share -> share > 15));
  }

  private static String ending(Programs.Sample sample) {
    try {
      Script script = Patois.dialect(sample.dialect()).compileProgram("sample", sample.text());
      assertNotNull(
          script.run(Run.quiet().maxSteps(2_000).maxDepth(100).maxValueSize(10_000)).type());
      return "value";
    } catch (PatoisException failure) {
      for (Diagnostic error : failure.diagnostics()) {
        assertTrue(error.span().start() <= sample.text().length(), error::toString);
        assertTrue(error.render().startsWith("sample:"), error::toString);
      }
      return failure.diagnostic().kind().label();
    }
  }
}
