package dev.patois.bench;

import dev.cel.bundle.Cel;
import dev.cel.common.CelException;
import dev.patois.Dialect;
import dev.patois.Patois;
import org.apache.commons.jexl3.JexlContext;
import org.apache.commons.jexl3.JexlEngine;
import org.apache.commons.jexl3.MapContext;
import org.jspecify.annotations.Nullable;
import org.mvel2.MVEL;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each engine, set up beforehand, parses the formula and evaluates it once. */
public final class Once {
  private Once() {}

  /** Patois. */
  public static class InDialect extends FormulaBenchmark {
    @Param({"betty", "blizzard", "piklib"})
    public String dialect;

    private Dialect language;
    private String text;

    @Setup
    public void prepare() {
      language = Patois.dialect(dialect);
      text = Arithmetic.textIn(dialect);
    }

    @Benchmark
    @Override
    public @Nullable Object evaluate() {
      return language.compile(text).evaluate(variables);
    }
  }

  /** MVEL, by the call that it offers for a single evaluation. */
  public static class Mvel extends FormulaBenchmark {
    private String text = Arithmetic.TEXT;

    @Benchmark
    @Override
    public @Nullable Object evaluate() {
      return MVEL.eval(text, variables);
    }
  }

  /** JEXL. */
  public static class Jexl extends FormulaBenchmark {
    private final JexlEngine engine = Peers.jexl();
    private final JexlContext context = new MapContext(variables);
    private String text = Arithmetic.TEXT;

    @Benchmark
    @Override
    public @Nullable Object evaluate() {
      return engine.createExpression(text).evaluate(context);
    }
  }

  /** cel-java. */
  public static class CelJava extends FormulaBenchmark {
    private final Cel cel = Peers.cel();
    private String text = Arithmetic.TEXT;

    @Benchmark
    @Override
    public @Nullable Object evaluate() throws CelException {
      return Peers.compile(cel, text).eval(variables);
    }
  }
}
