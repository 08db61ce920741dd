package dev.patois.language.piklib.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.patois.ast.Node;
import dev.patois.jvm.Jvm;
import dev.patois.runtime.Globals;
import dev.patois.runtime.Hot;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Setup;
import dev.patois.runtime.code.Thunk;
import dev.patois.runtime.host.Environment;
import dev.patois.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

class PastingTest {
  private final Setup real = Jvm.catalog().language("piklib").setup();
  private int parses;

  private final Machine machine =
      new Machine(
          new Setup(
              real.semantics(),
              real.names(),
              real.library(),
              (source, limits) -> {
                parses++;
                return real.quoter().apply(source, limits);
              },
              real.tier(),
              real.stacks()),
          Globals.ofScript(),
          Environment.EMPTY);

  private Thunk code(String text) {
    Source source = Source.of("in", text);
    Thunk plain = (Thunk) machine.quote(source);
    parses = 0;
    return new Thunk(
        new Thunk.Quote(
            plain.quote().code(),
            new Node.Quote(plain.node().body(), source, plain.node().span()),
            new Hot<>()),
        plain.frame());
  }

  @Test
  void theSameArgumentsAreParsedOnce() {
    Pasting pasting = new Pasting(machine);
    Thunk code = code("X^SET($1);");
    for (int i = 0; i < 100; i++) {
      pasting.into(code, List.of(String.valueOf(i % 3)));
    }
    assertEquals(3, parses);
  }

  @Test
  void theStalestOutcomeIsForgotten() {
    Pasting pasting = new Pasting(machine);
    Thunk code = code("X^SET($1);");
    for (int i = 0; i < 5_000; i++) {
      pasting.into(code, List.of(String.valueOf(i)));
    }
    pasting.into(code, List.of("4999"));
    assertEquals(5_000, parses);
    pasting.into(code, List.of("0"));
    assertEquals(5_001, parses);
  }
}
