package dev.patois.runtime;

import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The code of a function. Running this node makes a {@link Closure} of it.
 *
 * @param scope that of a call, whose slots are the parameters, then copied variables, then its own
 * @param copies for each variable that a closure copies, the slots where it may be found
 * @param self which of the copies is the function itself, or -1
 * @param subject what a pronoun stands for when a call starts
 * @param hot the whole function, compiled
 * @param hotBody its body, compiled to run in a frame, for when the whole cannot be
 */
public record Routine(
    String name,
    int arity,
    Scope scope,
    Slot[][] copies,
    int self,
    Code body,
    boolean yieldsLastValue,
    @Nullable Variable subject,
    Hot<Tier.Entry> hot,
    Hot<Code> hotBody)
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
    Flow flow = frame.machine.flow();
    Variable callersSubject = flow.subject();
    flow.focusOn(subject);
    frame.machine.entering(frame);
    Value value = fastestBody(frame.machine).run(frame);
    frame.machine.left();
    flow.focusOn(callersSubject);
    boolean returned = flow.isJumping();
    flow.endJump();
    return returned || yieldsLastValue ? value : NullValue.NULL;
  }

  private Code fastestBody(Machine machine) {
    Hot<Code> form = hotBody.forRun(machine);
    if (form.isDue(machine.setup().tier())) {
      form.keep(machine.compile(body, scope));
    }
    return Objects.requireNonNullElse(form.compiled(), body);
  }
}
