package dev.patois.fuzz;

import dev.patois.ast.Program;
import dev.patois.engine.Answer;
import dev.patois.engine.Language;
import dev.patois.jvm.Jvm;
import dev.patois.jvm.Tiering;
import dev.patois.runtime.Tier;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.value.Lists;
import dev.patois.value.Type;
import java.io.BufferedReader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Runs a source in the interpreter and in compiled code, and fails if they end differently. */
final class TwoTiers {
  private static final Limits TIGHT =
      Limits.DEFAULT
          .withMaxSteps(500)
          .withMaxDepth(40)
          .withMaxValueSize(5_000)
          .withMaxNesting(60)
          .withTimeout(Duration.ofSeconds(1));

  private final Language plain;

  /** Compiling at once, and after some passes, which hands over in the middle of a loop. */
  private final List<Language> compiled;

  TwoTiers(String dialect) {
    Language language = Jvm.catalog().language(dialect);
    this.plain = copyingAtOnce(language).withTier(Tier.NONE);
    this.compiled = List.of(language.withTier(new Tiering(0)), language.withTier(new Tiering(2)));
  }

  /**
   * The interpreter's side also makes real copies of arguments, which loans must not be told from.
   */
  private static Language copyingAtOnce(Language language) {
    if (language.setup().semantics().passed().modules(Type.LIST, Type.LIST).isEmpty()) {
      return language;
    }
    boolean isDeep = language.descriptor().modules().contains("copied-values");
    return language.withFirst(
        rules ->
            rules.passed(
                Type.LIST,
                (list, context) ->
                    isDeep
                        ? Lists.deepCopy(list, Lists.Cycles.REFUSED, context)
                        : list.copy(context)));
  }

  void compare(Entry entry, byte[] source) {
    Program program = read(entry, source);
    if (program == null) {
      return;
    }
    String text = program.body().span().source().text();
    String expected = outcome(plain, program);
    String actual = outcome(compiled.get(text.length() % 2), program);
    boolean isByChance =
        text.toUpperCase(Locale.ROOT).contains("RAND")
            || (expected + actual).contains("ran for more than");
    if (!isByChance && !expected.equals(actual)) {
      throw new AssertionError("interpreted:\n" + expected + "\ncompiled:\n" + actual);
    }
  }

  /** Reads a source as its entry says, or answers null if it has errors. */
  private @Nullable Program read(Entry entry, byte[] bytes) {
    try {
      Source source =
          entry == Entry.FILE
              ? plain.decode("input", bytes, null)
              : Source.of("input", new String(bytes, StandardCharsets.UTF_8));
      return (entry == Entry.FORMULA
              ? plain.syntax().formula(source, TIGHT)
              : plain.syntax().program(source, TIGHT))
          .whole();
    } catch (Failure | InputException refused) {
      return null;
    }
  }

  private static String outcome(Language language, Program program) {
    StringWriter log = new StringWriter();
    Environment given =
        Environment.EMPTY
            .withArguments(List.of("one", "2"))
            .withInput(new BufferedReader(new StringReader(GrammarTarget.INPUT)))
            .withOutput(log)
            .withLimits(TIGHT);
    try {
      Answer answer = language.compile(program).run(given);
      log.append(answer.exists() ? answer.type() + " " + answer.text() : "");
    } catch (Failure failure) {
      log.append(failure.first().render());
    }
    return log.toString();
  }
}
