package dev.patois.bench;

import dev.cel.common.CelException;
import dev.cel.runtime.CelRuntime;
import dev.patois.Formula;
import dev.patois.Patois;
import dev.patois.Script;
import org.apache.commons.jexl3.JexlContext;
import org.apache.commons.jexl3.JexlExpression;
import org.apache.commons.jexl3.MapContext;
import org.jspecify.annotations.Nullable;
import org.mvel2.MVEL;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.spel.SpelCompilerMode;
import org.springframework.expression.spel.SpelParserConfiguration;
import org.springframework.expression.spel.standard.SpelExpression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/** Each engine evaluates a formula that it has compiled beforehand. */
public final class Again {
  private Again() {}

  /** Patois, with the variables bound by slot. */
  public static class BySlot extends FormulaBenchmark {
    @Param({"betty", "blizzard", "piklib"})
    public String dialect;

    private Formula formula;

    @Setup
    public void prepare() {
      formula = Patois.dialect(dialect).compile(Arithmetic.textIn(dialect)).bind("a", "b", "c");
    }

    @Benchmark
    @Override
    public @Nullable Object evaluate() {
      return formula.evaluate(slots);
    }
  }

  /** Patois, with the variables in a map. */
  public static class FromMap extends FormulaBenchmark {
    @Param({"betty", "blizzard", "piklib"})
    public String dialect;

    private Script script;

    @Setup
    public void prepare() {
      script = Patois.dialect(dialect).compile(Arithmetic.textIn(dialect));
    }

    @Benchmark
    @Override
    public @Nullable Object evaluate() {
      return script.evaluate(variables);
    }
  }

  /** Hand-written Java, with boxed inputs from an array. */
  public static class Java extends FormulaBenchmark {

    @Benchmark
    @Override
    public @Nullable Object evaluate() {
      double a = (Double) slots[0];
      double b = (Double) slots[1];
      double c = (Double) slots[2];
      return (a + b) * c - a / 2.0 + b * b - (c - a) * 3.0;
    }
  }

  /** The object whose fields SpEL reads. */
  public static class Root {
    public double a = Arithmetic.A;
    public double b = Arithmetic.B;
    public double c = Arithmetic.C;
  }

  /** SpEL, compiled to bytecode. */
  public static class Spel extends FormulaBenchmark {
    private final EvaluationContext context = new StandardEvaluationContext();
    private final Root root = new Root();
    private SpelExpression expression;

    @Setup
    public void prepare() {
      // In this mode, compiled code that fails throws instead of going back to the interpreter.
      var configuration =
          SpelParserConfiguration.builder().compilerMode(SpelCompilerMode.IMMEDIATE).build();
      expression = new SpelExpressionParser(configuration).parseRaw(Arithmetic.TEXT);
      // SpEL learns the types that it compiles for from a first evaluation.
      Arithmetic.check(evaluate());
      if (!expression.compileExpression()) {
        throw new IllegalStateException("SpEL did not compile the formula");
      }
    }

    @Benchmark
    @Override
    public @Nullable Object evaluate() {
      return expression.getValue(context, root);
    }
  }

  /** MVEL, from a map. */
  public static class Mvel extends FormulaBenchmark {
    private final Object expression = MVEL.compileExpression(Arithmetic.TEXT);

    @Benchmark
    @Override
    public @Nullable Object evaluate() {
      return MVEL.executeExpression(expression, variables);
    }
  }

  /** JEXL, from a map. */
  public static class Jexl extends FormulaBenchmark {
    private final JexlContext context = new MapContext(variables);
    private final JexlExpression expression = Peers.jexl().createExpression(Arithmetic.TEXT);

    @Benchmark
    @Override
    public @Nullable Object evaluate() {
      return expression.evaluate(context);
    }
  }

  /** cel-java, from a map. */
  public static class CelJava extends FormulaBenchmark {
    private CelRuntime.Program program;

    @Setup
    public void prepare() throws CelException {
      program = Peers.compile(Peers.cel(), Arithmetic.TEXT);
    }

    @Benchmark
    @Override
    public @Nullable Object evaluate() throws CelException {
      return program.eval(variables);
    }
  }
}
