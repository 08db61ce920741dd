package dev.patois.language.piklib.world;

import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Value;

/**
 * What a name means for one type of object.
 *
 * @param fewest the least number of arguments. Any beyond those that it uses are ignored
 * @param isDeclared false for what the type does with a name that it does not know
 */
public record Method(
    Methods<?> owner, String name, int fewest, Body<PiklibObject> body, boolean isDeclared) {
  /** The work of a method. It may answer an {@link Unwind}, for its caller to obey. */
  @FunctionalInterface
  public interface Body<T extends PiklibObject> {
    Value call(T object, Invocation call);
  }

  public Value call(PiklibObject object, Value[] arguments, World world) {
    if (arguments.length < fewest) {
      throw tooFew(arguments.length);
    }
    return body.call(object, new Invocation(world, name, arguments));
  }

  private Fault tooFew(int given) {
    return Fault.runtime(
        name + " takes " + Wording.count(fewest, "argument") + ", but was given " + given);
  }
}
