package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;

import dev.patois.ast.Reach;
import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.runtime.Flow;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Variable;
import dev.patois.runtime.code.Pronoun;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Emits what depends on the subject, where that is known only at run time. */
final class PronounEmitter {
  /** A variable, or a pronoun that has been looked up. */
  interface Named {
    /** Emits some code for whichever variable it is. */
    void use(Consumer<Variable> code);
  }

  private record Sure(Variable variable) implements Named {
    @Override
    public void use(Consumer<Variable> code) {
      code.accept(variable);
    }
  }

  private final Unit unit;
  private int callersSubject = -1;

  PronounEmitter(Unit unit) {
    this.unit = unit;
  }

  /** Whether a target is a variable, or a pronoun that stands for one of a few. */
  static boolean isNamed(Object target) {
    if (!(target instanceof Pronoun pronoun)) {
      return target instanceof Variable;
    }
    List<Variable> candidates = pronoun.candidates().get();
    return candidates != null && !candidates.isEmpty();
  }

  Named locate(Object target) {
    if (target instanceof Variable variable) {
      return new Sure(variable);
    }
    Pronoun pronoun = (Pronoun) target;
    List<Variable> candidates = Objects.requireNonNull(pronoun.candidates().get());
    int subject =
        unit.out
            .constant(pronoun, Pronoun.class)
            .load(Unit.MACHINE)
            .call(Pronoun.class, "subject")
            .keep();
    return code -> {
      Label done = new Label();
      for (Variable candidate : candidates.subList(1, candidates.size())) {
        Label other = new Label();
        unit.countNode();
        unit.out
            .load(subject)
            .call(Variable.class, "id")
            .push(candidate.id())
            .jump(IF_ICMPNE, other);
        code.accept(candidate);
        unit.out.jump(GOTO, done).mark(other);
      }
      code.accept(candidates.get(0));
      unit.out.mark(done);
    };
  }

  Held read(Named name, Reach lookup, LocalCell result) {
    if (name instanceof Sure sure) {
      return unit.variables.read(sure.variable, lookup, result);
    }
    name.use(variable -> result.store(unit.variables.read(variable, lookup, result)));
    return result;
  }

  void focus(Variable variable) {
    if (variable.scope().tracksSubject()) {
      flow().constant(variable, Variable.class).call(Flow.class, "focusOn");
    }
  }

  /** Starts a call, which has a subject of its own. */
  void enter(@Nullable Variable subject) {
    callersSubject = save();
    if (subject == null) {
      flow().op(ACONST_NULL).call(Flow.class, "focusOn");
    } else {
      focus(subject);
    }
  }

  void leave() {
    if (callersSubject >= 0) {
      restore(callersSubject);
    }
  }

  /** Puts the subject in a spare local, and answers that local. */
  int save() {
    return flow().call(Flow.class, "subject").keep();
  }

  void restore(int saved) {
    flow().load(saved).call(Flow.class, "focusOn");
  }

  private Bytecode flow() {
    return unit.out.load(Unit.MACHINE).call(Machine.class, "flow");
  }
}
