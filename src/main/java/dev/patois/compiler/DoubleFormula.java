package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;

import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.compiler.bytecode.ClassBuilder;
import dev.patois.runtime.Code;
import dev.patois.runtime.Setup;
import dev.patois.runtime.Variable;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.semantics.Shortcut;
import dev.patois.value.DoubleValue;
import dev.patois.value.NumberValue.Packing;
import dev.patois.value.Type;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Emits a formula that is all arithmetic on doubles, in few enough bytes for the JIT to inline in
 * its host. Any other inputs go to the method that {@link Formulas} emits.
 */
final class DoubleFormula {
  static final String OTHERWISE = "evaluateAny";

  private static final DoubleValue ANY_DOUBLE = new DoubleValue(1);

  private final Unit unit;
  private final int[] inputs;
  private final Label otherwise = new Label();

  /** The local that holds the word of each global that has been read. */
  private final Map<Integer, Integer> words = new HashMap<>();

  DoubleFormula(Unit unit, int[] inputs) {
    this.unit = unit;
    this.inputs = inputs;
  }

  static boolean suits(Code code, Setup setup) {
    return setup.semantics().fractionType() == Type.DOUBLE && isArithmetic(code);
  }

  private static boolean isArithmetic(Code code) {
    if (code instanceof Expressions.Chain chain) {
      for (Expressions.Link link : chain.links()) {
        if (wayOf(link.operator()) == null || !isArithmetic(link.operand())) {
          return false;
        }
      }
      return isArithmetic(chain.first());
    } else if (code instanceof Expressions.Unary unary) {
      return wayOf(unary.operator()) != null && isArithmetic(unary.operand());
    }
    return code instanceof Variable
        || (code instanceof Expressions.Constant constant
            && constant.value() instanceof DoubleValue);
  }

  private static Shortcut.@Nullable Arithmetic wayOf(OperatorSite site) {
    return site.expected(ANY_DOUBLE, ANY_DOUBLE) instanceof Shortcut shortcut
            && shortcut.way() instanceof Shortcut.Arithmetic arithmetic
        ? arithmetic
        : null;
  }

  void emit(Code code) {
    Bytecode out = unit.out;
    out.firstFree = Unit.HOLDER + 1;
    out.variable(LLOAD, word(code)).call(Support.class, "outputWord").op(ARETURN);
    out.mark(otherwise).load(0).load(Unit.HOLDER);
    String descriptor = MethodType.methodType(Object.class, Object[].class).descriptorString();
    out.visitor.visitMethodInsn(INVOKEVIRTUAL, ClassBuilder.NAME, OTHERWISE, descriptor, false);
    out.op(ARETURN);
  }

  /** Computes a word, and answers its local. */
  private int word(Code code) {
    if (code instanceof Expressions.Chain chain) {
      int running = word(chain.first());
      for (Expressions.Link link : chain.links()) {
        running = apply(link.operator(), running, word(link.operand()));
      }
      return running;
    } else if (code instanceof Expressions.Unary unary) {
      int operand = word(unary.operand());
      return apply(unary.operator(), operand, operand);
    } else if (code instanceof Variable variable) {
      return input(variable.id());
    }
    unit.out.push(Packing.DOUBLES.pack(((Expressions.Constant) code).value()));
    return keep(false);
  }

  private int input(int global) {
    Integer local = words.get(global);
    if (local == null) {
      boolean widens = unit.setup.semantics().wholeType() == Type.DOUBLE;
      Bytecode out = unit.out;
      int plain = out.load(Unit.HOLDER).push(inputs[global]).op(AALOAD).keep();
      out.load(plain).push(widens ? 1 : 0).call(Support.class, "becomesDouble");
      out.jump(IFEQ, otherwise).load(plain).call(Support.class, "inputWord");
      local = keep(false);
      words.put(global, local);
    }
    return local;
  }

  private int apply(OperatorSite site, int left, int right) {
    Shortcut.Arithmetic way = Objects.requireNonNull(wayOf(site));
    unit.out.constant(way.onWords(), LongBinaryOperator.class);
    unit.out.variable(LLOAD, left).variable(LLOAD, right);
    unit.out.call(LongBinaryOperator.class, "applyAsLong");
    return keep(way.mayDecline());
  }

  private int keep(boolean mayBeNone) {
    Bytecode out = unit.out;
    int local = out.firstFree;
    out.variable(LSTORE, local).firstFree += 2;
    if (mayBeNone) {
      out.variable(LLOAD, local).push(Packing.NONE).op(LCMP).jump(IFEQ, otherwise);
    }
    return local;
  }
}
