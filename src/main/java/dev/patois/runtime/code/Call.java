package dev.patois.runtime.code;

import dev.patois.runtime.Callable;
import dev.patois.runtime.Closure;
import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Variable;
import dev.patois.runtime.meter.Meter;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.value.Loans;
import dev.patois.value.MysteriousValue;
import dev.patois.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A call of a function value.
 *
 * @param nesting present if this call and another, one an argument of the other, may hand arguments
 *     over
 * @param pass the rules that make each parameter from its argument, if the dialect has any
 */
public record Call(
    Code callee,
    Code[] arguments,
    boolean passesSurplus,
    @Nullable Nesting nesting,
    @Nullable OperatorSite pass,
    Span span)
    implements Code {

  /** Remembers how many arguments the function wanted last time, as a guess for the compiler. */
  public static final class Nesting {
    private int wanted;

    public Nesting(int guess) {
      wanted = guess;
    }

    public int wanted() {
      return wanted;
    }
  }

  @Override
  public Value run(Frame frame) {
    if (passesSurplus) {
      return runSharing(frame, nesting == null ? null : new ArrayDeque<>(2));
    }
    Value function = callee.run(frame);
    return invoke(function, Expressions.runAll(arguments, frame), frame.machine);
  }

  /** How many arguments a value takes here. It fails if that is no function. */
  public int demand(Value target, Machine machine) {
    return target instanceof Closure function
        ? function.arity()
        : wanted(callable(target, machine));
  }

  /** The same, but -1 if it is no function. */
  public int wanted(Value target) {
    // A class is quicker to test for than an interface.
    if (target instanceof Closure function) {
      return function.arity();
    }
    return target instanceof Callable function
        ? (function.arity() == Callable.ANY_NUMBER ? arguments.length : function.arity())
        : -1;
  }

  /** Takes as many arguments as the function wants, and leaves the rest in the queue. */
  private Value runSharing(Frame frame, @Nullable Deque<Code> surplus) {
    Callable function = callable(callee.run(frame), frame.machine);
    int wanted = wanted(function);
    if (nesting != null) {
      nesting.wanted = wanted;
    }
    Value[] values = new Value[wanted];
    for (int i = 0; i < wanted; i++) {
      if (i < arguments.length) {
        values[i] = runArgument(arguments[i], frame, surplus);
      } else if (surplus == null || surplus.isEmpty()) {
        throw wrongCount(function, i);
      } else {
        values[i] = surplus.remove().run(frame);
      }
    }
    for (int i = wanted; surplus != null && i < arguments.length; i++) {
      surplus.add(arguments[i]);
    }
    return invoke(function, values, frame.machine);
  }

  private static Value runArgument(Code argument, Frame frame, @Nullable Deque<Code> surplus) {
    if (argument instanceof Watcher.Watched watched) {
      return watched
          .watcher()
          .watch(watched, frame, () -> runArgument(watched.code(), frame, surplus));
    }
    return argument instanceof Call inner ? inner.runSharing(frame, surplus) : argument.run(frame);
  }

  /** Calls a function with arguments that have been evaluated. */
  public Value invoke(Value target, Value[] values, Machine machine) {
    if (!machine.meter().hasRoom()) {
      return machine.meter().withRoom(() -> invoke(target, values, machine));
    }
    Callable function = callable(target, machine);
    if (function.arity() != values.length && function.arity() != Callable.ANY_NUMBER) {
      throw wrongCount(function, values.length);
    }
    for (int i = 0; pass != null && i < values.length; i++) {
      values[i] = pass.apply(values[i], values[i], machine);
    }
    machine.meter().enter(span);
    try {
      Value result = function.call(values, machine);
      machine.meter().leave();
      if (pass != null) {
        Loans.keep(result);
        for (Value value : values) {
          Loans.end(value);
        }
      }
      return result;
    } catch (Fault fault) {
      throw leaving(fault, function);
    } catch (StackOverflowError overflow) {
      throw Meter.outOfStack().at(span);
    }
  }

  /** Adds this call to the chain of a fault that came out of it. */
  public Fault leaving(Fault fault, Callable function) {
    return fault.leaving(label(function)).at(span);
  }

  private Callable callable(Value value, Machine machine) {
    if (value instanceof Callable function) {
      return function;
    }
    String what = callee instanceof Variable named ? Wording.quote(named.name().id()) : "this";
    throw Fault.runtime(
            "cannot call "
                + what
                + ": it is "
                + machine.typeName(value)
                + ", not a function"
                + (value == MysteriousValue.MYSTERIOUS
                    ? "; it has not been set or defined yet"
                    : ""))
        .at(span);
  }

  private Fault wrongCount(Callable function, int given) {
    String wanted = Wording.count(function.arity(), "argument");
    return Fault.runtime(label(function) + " takes " + wanted + ", but was given " + given)
        .at(span);
  }

  private String label(Callable function) {
    if (callee instanceof Variable named) {
      return named.name().id();
    }
    return function.name().isEmpty() ? "a function" : function.name();
  }
}
