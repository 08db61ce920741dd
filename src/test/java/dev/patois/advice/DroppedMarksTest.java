package dev.patois.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.engine.Language;
import dev.patois.engine.Review;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Edit;
import dev.patois.source.Remark;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes that nobody chose: each closing mark of a real program, left out in turn. */
class DroppedMarksTest {
  @ParameterizedTest
  @CsvSource({
    "betty, rpn.betty",
    "blizzard, journey.bzz",
    "piklib, orchard.cnv",
    "rockstar, roman.rock"
  })
  void theFirstRemarkIsOnTheLineThatLacksTheMark(String dialect, String file) throws IOException {
    Language language = Jvm.catalog().language(dialect);
    Source whole = Source.of(file, Files.readString(Path.of("examples", dialect, file)));
    int dropped = 0;
    for (Lexeme token : language.syntax().program(whole, Limits.DEFAULT).parse().lexemes()) {
      Span span = token.span();
      if (span.text().matches("[;)\\]]|\".*\"")) {
        Edit drop = new Edit(whole.span(span.end() - 1, span.end()), "");
        Review review =
            Review.of(
                language, Source.of(file, Edit.apply(whole, List.of(drop)).text()), Limits.DEFAULT);
        Remark first =
            review.errors().isEmpty() ? review.warnings().get(0) : review.errors().get(0);
        assertEquals(span.line(), first.span().line(), first::render);
        assertTrue(String.valueOf(first.help()).contains(drop.span().text()), first::render);
        dropped++;
      }
    }
    assertTrue(dropped > 3, file);
  }
}
