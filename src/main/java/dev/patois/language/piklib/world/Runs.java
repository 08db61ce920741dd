package dev.patois.language.piklib.world;

import dev.patois.ast.Node;
import dev.patois.language.piklib.support.PastePoints;
import dev.patois.language.piklib.support.Pasting;
import dev.patois.language.piklib.support.Unwind;
import dev.patois.runtime.Machine;
import dev.patois.runtime.code.Thunk;
import dev.patois.source.Fault;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The behaviours and handlers that are running: their arguments, results and jumps. */
public final class Runs {
  public static final Value[] NO_ARGUMENTS = {};

  private final Machine machine;
  private final NameTable names;
  private final Mistakes mistakes;
  private final Pasting pasting;
  private final Map<Node.Quote, PastePoints> pastePoints = new IdentityHashMap<>();

  /** What {@code @RETURN} last set in the running behaviour. */
  private Value result = NullValue.NULL;

  /** What {@code $1} and the rest read. One that is ever part of a text is an INTEGER or text. */
  private Value[] arguments = NO_ARGUMENTS;

  /** The jump for which the innermost piece of code is returning. */
  private @Nullable Unwind jump;

  private int depth;
  private boolean isProgramRunning;
  private @Nullable Consumer<String> tracer;

  Runs(Machine machine, NameTable names, Mistakes mistakes) {
    this.machine = machine;
    this.names = names;
    this.mistakes = mistakes;
    this.pasting = new Pasting(machine);
  }

  public Value[] arguments() {
    return arguments;
  }

  public void setResult(Value value) {
    result = value;
  }

  /** Starts a run with a result of its own. Hand the answer to {@link #closeResult}. */
  public Value openResult() {
    Value outer = result;
    result = NullValue.NULL;
    return outer;
  }

  /** Ends a run, and answers its result. */
  public Value closeResult(Value outer) {
    Value own = result;
    result = outer;
    return own;
  }

  /** Says which jump the return that follows stands for. */
  public void startJump(Unwind started) {
    jump = started;
  }

  /** Runs a block, and answers the jump that cut it short, whether it returned or was thrown. */
  public @Nullable Unwind block(Thunk code) {
    try {
      code.run();
    } catch (Unwind thrown) {
      return thrown;
    }
    Unwind returned = jump;
    if (returned != null) {
      jump = null;
      machine.flow().endJump();
    }
    return returned;
  }

  /** Code that can be given arguments. */
  public CodeBlock prepare(Thunk code) {
    Node.Quote quote = code.node();
    return new CodeBlock(
        code, quote.text() == null ? null : pastePoints.computeIfAbsent(quote, PastePoints::new));
  }

  /**
   * Runs code with arguments, to its end or to a {@code @ONEBREAK}, and answers any other jump.
   *
   * @param name what a call chain calls it
   */
  public @Nullable Unwind execute(String name, CodeBlock code, Value[] given) {
    if (!machine.meter().hasRoom()) {
      return machine.meter().withRoom(() -> execute(name, code, given));
    }
    Value[] outer = arguments;
    if (tracer != null) {
      trace(name, given);
    }
    enter();
    try {
      Unwind ended = block(withArguments(code, given));
      return ended == Unwind.ONE_BREAK ? null : ended;
    } catch (Fault fault) {
      throw leaving(fault, name);
    } finally {
      arguments = outer;
      leave();
    }
  }

  /** Runs behaviour code that is the whole program, and answers its result. */
  public Value program(Thunk code, Value[] given) {
    // A game's host may run code while it answers a call, so other code may be waiting.
    Value outerResult = openResult();
    Value[] outerArguments = arguments;
    boolean wasRunning = isProgramRunning;
    isProgramRunning = true;
    try {
      Node.Quote quote = code.node();
      PastePoints points = quote.text() == null ? null : new PastePoints(quote);
      block(withArguments(new CodeBlock(code, points), given));
      return result;
    } finally {
      result = outerResult;
      arguments = outerArguments;
      isProgramRunning = wasRunning;
    }
  }

  /** The code to run: the same, if it can read the arguments, and otherwise a pasted copy. */
  private Thunk withArguments(CodeBlock code, Value[] given) {
    PastePoints points = code.points();
    if (points == null) {
      return code.thunk();
    }
    Value[] readable = points.readable(given, machine);
    arguments = readable == null ? NO_ARGUMENTS : readable;
    return readable == null ? pasted(code.thunk(), given) : code.thunk();
  }

  private Thunk pasted(Thunk code, Value[] given) {
    List<String> texts = new ArrayList<>(given.length);
    for (Value argument : given) {
      texts.add(machine.text(argument));
    }
    return pasting.into(code, texts);
  }

  /** Works out a property's operand, into which no arguments are pasted. */
  public Value operand(Thunk operand) {
    Value[] outer = arguments;
    arguments = NO_ARGUMENTS;
    try {
      return operand.run();
    } finally {
      arguments = outer;
    }
  }

  /** Runs a handler, in the file that set it and with THIS naming the sender. No jump leaves it. */
  void handle(PiklibObject sender, Handler handler, @Nullable Value value, World world) {
    Namespace outerScope = names.enter(handler.scope());
    Value outerResult = openResult();
    names.bindThis(sender);
    try {
      handler.run(sender, value == null ? NO_ARGUMENTS : new Value[] {value}, world);
    } catch (Unwind fromTheGuard) {
      return;
    } catch (Fault fault) {
      mistakes.forgive(fault, handler.place());
    } finally {
      names.unbindThis();
      closeResult(outerResult);
      names.enter(outerScope);
    }
  }

  /** Counts a call, so that endless recursion meets a limit. {@link #leave} must follow. */
  public void enter() {
    machine.meter().enter(null);
    depth++;
  }

  public void leave() {
    depth--;
    machine.meter().leave();
  }

  /** Adds the running call to a fault's chain, unless no code made it, so that it has no place. */
  public Fault leaving(Fault fault, String name) {
    return depth > 1 || isProgramRunning ? fault.leaving(name) : fault;
  }

  /** Reports each behaviour and handler as it starts. Null stops that. */
  public void traceTo(@Nullable Consumer<String> lines) {
    tracer = lines;
  }

  public boolean isTraced() {
    return tracer != null;
  }

  /** Reports that something starts, if anyone listens. */
  public void trace(String name, Value[] given) {
    if (tracer != null) {
      String shown = given.length == 0 ? "" : HostCalls.argumentList(given, machine);
      tracer.accept("  ".repeat(Math.min(depth, 40)) + name + shown);
    }
  }
}
