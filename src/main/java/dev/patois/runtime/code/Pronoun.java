package dev.patois.runtime.code;

import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.runtime.Target;
import dev.patois.runtime.Variable;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.value.Value;

/** Stands for the running call's subject: the variable that was last stored to or given focus. */
public record Pronoun(Span span) implements Code, Target {
  @Override
  public Value run(Frame frame) {
    return locate(frame).run(frame);
  }

  @Override
  public Variable locate(Frame frame) {
    Variable subject = frame.machine.flow().subject();
    if (subject == null) {
      throw Fault.runtime(
              Wording.quote(span.text())
                  + " is a pronoun, but no variable has been assigned yet for it to stand for")
          .at(span);
    }
    return subject;
  }
}
