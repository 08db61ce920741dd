package dev.patois.runtime.code;

import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Target;
import dev.patois.runtime.Variable;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.value.Value;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands for the running call's subject: the variable that was last stored to or given focus. Where
 * that is sure to be one variable, the resolver puts the variable in the pronoun's place.
 *
 * @param candidates gives the variables that it may stand for, or null if it may be any
 */
public record Pronoun(Span span, Supplier<@Nullable List<Variable>> candidates)
    implements Code, Target {
  @Override
  public Value run(Frame frame) {
    return locate(frame).run(frame);
  }

  @Override
  public Variable locate(Frame frame) {
    return subject(frame.machine);
  }

  public Variable subject(Machine machine) {
    Variable subject = machine.flow().subject();
    if (subject == null) {
      throw Fault.runtime(
              Wording.quote(span.text())
                  + " is a pronoun, but no variable has been assigned yet for it to stand for")
          .at(span);
    }
    return subject;
  }
}
