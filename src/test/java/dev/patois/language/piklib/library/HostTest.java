package dev.patois.language.piklib.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.engine.Answer;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.host.Host;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HostTest {
  private static Answer run(String code, Environment environment) {
    return Jvm.catalog()
        .language("piklib")
        .compileProgram(Source.of("in", code), Limits.DEFAULT)
        .run(environment);
  }

  private static String failure(String code, Environment environment) {
    return assertThrows(Failure.class, () -> run(code, environment)).first().toString();
  }

  @Test
  void theHostGetsNamesInCapitalsAndItsAnswerIsTheValue() {
    List<Object> heard = new ArrayList<>();
    Host host =
        (object, method, arguments) -> {
          heard.addAll(List.of(object, method, arguments));
          return 41;
        };
    Answer answer =
        run("@RETURN([dog^Play(\"idle\",2,0.5,true)+1]);", Environment.EMPTY.withHost(host));
    assertEquals("42", answer.text());
    assertEquals(List.of("DOG", "PLAY", List.of("idle", 2, 0.5, true)), heard);
  }

  @Test
  void whatTheHostThrowsIsARuntimeErrorAtTheCall() {
    Host host =
        (object, method, arguments) -> {
          throw new IOException("no such film");
        };
    assertEquals(
        "in:2:1: runtime error: the host failed in DOG^PLAY: no such film",
        failure("\nDOG^PLAY();", Environment.EMPTY.withHost(host)));
  }

  @Test
  void aFeatureOfAVariantNamesTheDialectsThatHaveIt() {
    String advice = "that works in piklib-bloomoo, piklib-rex or piklib-game";
    assertTrue(failure("@FOR(I,{X^Y(I);},0,2,1);", Environment.EMPTY).endsWith(advice));
    assertTrue(failure("X^SET(2.0);X^LOG(2);", Environment.EMPTY).endsWith(advice));
    assertFalse(failure("X^SET(2.0);X^FLY(2);", Environment.EMPTY).contains("works in"));
  }
}
