package dev.patois.language.piklib.types;

import dev.patois.language.piklib.support.Unwind;
import dev.patois.language.piklib.world.CodeBlock;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.Runs;
import dev.patois.language.piklib.world.World;
import dev.patois.source.Span;
import dev.patois.value.IntValue;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/** A BEHAVIOUR: named code, and the name of a condition that may guard it. */
public final class Behaviour extends PiklibObject {
  static final Methods<Behaviour> METHODS = CommonMethods.of("BEHAVIOUR");

  static {
    METHODS.add(
        "RUN(arguments...)",
        "Runs the code, and returns its result.",
        (behaviour, call) -> behaviour.run(call.arguments(), call.world()));
    METHODS.add(
        "RUNC(arguments...)",
        "Runs the code if its CONDITION holds.",
        (behaviour, call) ->
            behaviour.mayRun(call.world())
                ? behaviour.run(call.arguments(), call.world())
                : NullValue.NULL);
    METHODS.add(
        "RUNLOOPED(start, length, step?, extras...)",
        "Runs the code for each index, which is $1. The extras start at $2.",
        (behaviour, call) -> behaviour.runLooped(call, call.from(3)));
  }

  private final @Nullable CodeBlock code;
  private final String guard;
  private final Span place;

  /** The guard's name is in capitals, and empty if there is none. */
  Behaviour(String name, @Nullable CodeBlock code, String guard, Span place) {
    super(name, METHODS);
    this.place = place;
    this.code = code;
    this.guard = guard;
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return new Behaviour(newName, code, guard, place);
  }

  /** Where it is declared. */
  Span place() {
    return place;
  }

  boolean mayRun(World world) {
    return guard.isEmpty()
        || !(world.names().find(guard) instanceof Condition condition)
        || condition.check(true, world);
  }

  /** Runs the code, and answers its own result, or the jump that goes on into its caller. */
  public Value run(Value[] arguments, World world) {
    Runs runs = world.runs();
    Value outer = runs.openResult();
    Value result;
    Unwind jump;
    try {
      jump = runInPlace(arguments, world);
    } finally {
      result = runs.closeResult(outer);
    }
    return jump == null ? result : jump;
  }

  /** Runs the code as part of the behaviour that is running, whose result it may set. */
  public @Nullable Unwind runInPlace(Value[] arguments, World world) {
    Unwind jump = code == null ? null : world.runs().execute(name(), code, arguments);
    if (jump == null) {
      fire("ONDONE", null, world);
    }
    return jump;
  }

  /** Runs the code with THIS naming an object, as {@link #run} does. */
  public Value runAs(PiklibObject self, Value[] arguments, World world) {
    world.names().bindThis(self);
    try {
      return run(arguments, world);
    } finally {
      world.names().unbindThis();
    }
  }

  /** Runs {@code __INIT__} or the like. No jump leaves it, and its result stands even after one. */
  public Value runFirst(Value[] arguments, World world) {
    Value outer = world.runs().openResult();
    world.names().bindThis(this);
    Value result;
    try {
      runInPlace(arguments, world);
    } finally {
      world.names().unbindThis();
      result = world.runs().closeResult(outer);
    }
    return result;
  }

  public Value runLooped(Invocation call, Value[] extras) {
    World world = call.world();
    long start = call.integer(0);
    long end = start + call.integer(1);
    int step = call.integer(2, 0) == 0 ? 1 : call.integer(2);
    Value[] arguments = new Value[extras.length + 1];
    System.arraycopy(extras, 0, arguments, 1, extras.length);
    for (long index = start; index < end; index += step) {
      arguments[0] = new IntValue((int) index);
      if (!pass(arguments, world)) {
        break;
      }
    }
    return NullValue.NULL;
  }

  /** Runs one pass of a loop, and answers whether the loop goes on. */
  private boolean pass(Value[] arguments, World world) {
    world.machine().meter().step(null);
    return mayRun(world) && run(arguments, world) != Unwind.BREAK;
  }
}
