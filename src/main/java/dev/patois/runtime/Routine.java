package dev.patois.runtime;

import dev.patois.value.NullValue;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The code of a function. Running this node makes a {@link Closure} of it.
 *
 * @param frameSize the slots of a call: parameters, then copied variables, then its own
 * @param copies for each variable that a closure copies, the slots where it may be found
 * @param self which of the copies is the function itself, or -1
 * @param subject what a pronoun stands for when a call starts
 */
public record Routine(
    String name,
    int arity,
    int frameSize,
    Slot[][] copies,
    int self,
    Code body,
    boolean yieldsLastValue,
    boolean hasPronouns,
    @Nullable Variable subject,
    Hot<Tier.Entry> hot)
    implements Code {

  @Override
  public Value run(Frame frame) {
    @Nullable Value[] copied = new Value[copies.length];
    for (int i = 0; i < copied.length; i++) {
      copied[i] = Variable.firstOf(copies[i], frame);
    }
    Closure closure = new Closure(this, frame, copied);
    if (self >= 0) {
      copied[self] = closure;
    }
    return closure;
  }

  Value call(Frame frame) {
    Machine machine = frame.machine;
    Variable callersSubject = machine.flow().subject();
    if (hasPronouns) {
      machine.flow().focusOn(subject);
    }
    Value value = body.run(frame);
    if (hasPronouns) {
      machine.flow().focusOn(callersSubject);
    }
    boolean returned = machine.flow().isJumping();
    machine.flow().endJump();
    return returned || yieldsLastValue ? value : NullValue.NULL;
  }
}
