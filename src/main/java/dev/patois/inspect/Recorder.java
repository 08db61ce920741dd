package dev.patois.inspect;

import dev.patois.ast.Node;
import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.Stores;
import dev.patois.runtime.code.Watcher;
import dev.patois.semantics.Context;
import dev.patois.source.Fault;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Watches one run, and keeps a tree of its steps. The tree is bounded, however long the run is. */
final class Recorder implements Watcher {
  static final int MOST_STEPS = 500;
  static final int MOST_SIBLINGS = 40;
  static final int DEEPEST = 40;

  /** A step in progress. A rule has no node. */
  private static final class Open {
    final Step step;
    final @Nullable Node node;
    int operandsRun;

    Open(Step step, @Nullable Node node) {
      this.step = step;
      this.node = node;
    }

    /** Follows a short circuit along its operands, to tell later which it skipped. */
    void noteRun(Node child) {
      if (node instanceof Node.ShortCircuit logic
          && operandsRun < logic.operands().size()
          && logic.operands().get(operandsRun) == child) {
        operandsRun++;
      }
    }
  }

  private final Step root = new Step(Step.Kind.EXPRESSION, "");
  private final Deque<Open> open = new ArrayDeque<>(List.of(new Open(root, null)));
  private int recorded;

  /** The run, while its code is running. Rules that apply at other times are not its steps. */
  private @Nullable Context context;

  /** What counts the steps, while one that there was no room for is running. */
  private @Nullable Step omission;

  private @Nullable Fault lastFault;

  List<Step> steps() {
    return root.steps;
  }

  @Override
  public Value watch(Watched watched, Frame frame, Supplier<Value> run) {
    if (omission != null) {
      omission.count += isStep(watched.node(), null) ? 1 : 0;
      return run.get();
    }
    Context outer = context;
    context = frame.machine;
    try {
      Open parent = open.element();
      parent.noteRun(watched.node());
      return isStep(watched.node(), parent.node) ? recordNode(watched, run) : run.get();
    } finally {
      context = outer;
    }
  }

  /** A literal is no step of its own where the step around it shows its value anyway. */
  private static boolean isStep(Node node, @Nullable Node parent) {
    if (node instanceof Node.Literal) {
      return !(parent instanceof Node.Chain
          || parent instanceof Node.Unary
          || parent instanceof Node.Index
          || parent instanceof Node.ListOf
          || parent instanceof Node.Assign
          || parent instanceof Node.Update);
    }
    return !(node instanceof Node.Block
        || node instanceof Node.Focus
        || node instanceof Node.Quote
        || node instanceof Node.Lambda);
  }

  private Value recordNode(Watched watched, Supplier<Value> run) {
    if (!hasRoom()) {
      return Objects.requireNonNull(omit(run::get, () -> stepOf(watched)));
    }
    Node node = watched.node();
    Open entry = new Open(stepOf(watched), node);
    Value value = Objects.requireNonNull(enter(entry, run::get));
    boolean isChoice = node instanceof Node.If || node instanceof Node.Switch;
    boolean isControl =
        node instanceof Node.Loop || node instanceof Node.ForEach || node instanceof Node.Jump;
    if (!isControl && !(isChoice && value == NullValue.NULL)) {
      entry.step.result = snapshot(value);
    }
    if (node instanceof Node.ShortCircuit logic) {
      logic.operands().stream()
          .skip(entry.operandsRun)
          .limit(MOST_SIBLINGS)
          .forEach(operand -> entry.step.steps.add(Step.of(Step.Kind.SKIPPED, operand)));
    }
    return value;
  }

  private static Step stepOf(Watched watched) {
    Code code = watched.code() instanceof Stores.Modify modify ? modify.change() : watched.code();
    if (!(code instanceof BuiltinCall call)) {
      return Step.of(Step.Kind.EXPRESSION, watched.node());
    }
    Step step = Step.of(Step.Kind.BUILTIN, watched.node());
    step.builtin = call.name();
    return step;
  }

  @Override
  public @Nullable Value observe(
      String module, String action, List<Value> operands, Supplier<@Nullable Value> rule) {
    if (context == null) {
      return rule.get();
    }
    if (omission != null) {
      omission.count++;
      return rule.get();
    }
    if (!hasRoom()) {
      return omit(rule, () -> stepOf(module, action, operands));
    }
    Step step = stepOf(module, action, operands);
    Value value = enter(new Open(step, null), rule);
    step.declined = value == null;
    step.result = value == null ? null : snapshot(value);
    return value;
  }

  private Step stepOf(String module, String action, List<Value> operands) {
    Step step = new Step(action.equals("cast") ? Step.Kind.CAST : Step.Kind.OPERATOR, action);
    step.module = module;
    step.operands = operands.stream().map(this::snapshot).toList();
    return step;
  }

  private boolean hasRoom() {
    return recorded < MOST_STEPS
        && open.size() <= DEEPEST
        && open.element().step.steps.size() < MOST_SIBLINGS;
  }

  private @Nullable Value enter(Open entry, Supplier<@Nullable Value> run) {
    recorded++;
    open.element().step.steps.add(entry.step);
    open.push(entry);
    try {
      return run.get();
    } catch (Fault fault) {
      throw blame(entry.step, fault);
    } finally {
      open.pop();
    }
  }

  /** Runs a step that there is no room for. If it fails, it is worth a line all the same. */
  private @Nullable Value omit(Supplier<@Nullable Value> run, Supplier<Step> describe) {
    Step parent = open.element().step;
    Step counter = parent.omission();
    counter.count++;
    omission = counter;
    try {
      return run.get();
    } catch (Fault fault) {
      Step step = describe.get();
      parent.steps.add(step);
      throw blame(step, fault);
    } finally {
      omission = null;
    }
  }

  private Fault blame(Step step, Fault fault) {
    step.failed = true;
    step.message = fault == lastFault ? null : fault.getMessage();
    lastFault = fault;
    return fault;
  }

  /** Showing a value may apply rules, which are no steps of the script. */
  private Snapshot snapshot(Value value) {
    Context running = Objects.requireNonNull(context);
    context = null;
    try {
      return Snapshot.of(value, running);
    } finally {
      context = running;
    }
  }
}
