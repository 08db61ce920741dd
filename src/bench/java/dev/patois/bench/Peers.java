package dev.patois.bench;

import dev.cel.bundle.Cel;
import dev.cel.bundle.CelFactory;
import dev.cel.common.CelException;
import dev.cel.common.types.SimpleType;
import dev.cel.runtime.CelRuntime;
import org.apache.commons.jexl3.JexlBuilder;
import org.apache.commons.jexl3.JexlEngine;

/** How the other engines are set up. */
final class Peers {
  private Peers() {}

  /** It keeps no parsed expressions, so that parsing a text again really parses it. */
  static JexlEngine jexl() {
    return new JexlBuilder().cache(0).create();
  }

  /** The planner is cel-java's runtime for programs that are evaluated many times. */
  static Cel cel() {
    return CelFactory.plannerCelBuilder()
        .addVar("a", SimpleType.DOUBLE)
        .addVar("b", SimpleType.DOUBLE)
        .addVar("c", SimpleType.DOUBLE)
        .build();
  }

  static CelRuntime.Program compile(Cel cel, String text) throws CelException {
    return cel.createProgram(cel.compile(text).getAst());
  }
}
