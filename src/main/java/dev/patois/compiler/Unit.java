package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.patois.compiler.bytecode.Bytecode;
import dev.patois.compiler.bytecode.ClassBuilder;
import dev.patois.compiler.bytecode.Convention;
import dev.patois.compiler.bytecode.Refusal;
import dev.patois.runtime.Code;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Routine;
import dev.patois.runtime.Setup;
import dev.patois.value.NumberValue.Packing;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * One method that is being compiled, and the emitters that share it.
 *
 * <p>The code is emitted twice. The first pass writes nowhere, and only finds the cells, so that
 * the second can set them up at the top of the method. Between nodes the JVM's stack is empty:
 * operands wait in locals, so that a jump is legal anywhere.
 */
final class Unit {
  /** The local that holds the frame, the closure or the inputs, by the kind of unit. */
  static final int HOLDER = 1;

  static final int MACHINE = 2;

  private static final int MOST_NODES = 1_000;
  private static final int FIRST_CELL = 4;

  final Setup setup;
  final Caching caching;

  /** How the dialect's usual numbers are held. */
  final Packing packing;

  /** Whether this is a formula, which is kept small enough for the JIT to inline in its caller. */
  final boolean isCompact;

  /** The function that this is the body of, if it is one. */
  final @Nullable Routine routine;

  final Cells cells = new Cells(this);
  final VariableEmitter variables = new VariableEmitter(this, cells);
  final Guards guards = new Guards(this);
  final ShortcutEmitter shortcuts = new ShortcutEmitter(this);
  final ExpressionEmitter expressions = new ExpressionEmitter(this);
  final StoreEmitter stores = new StoreEmitter(this);
  final ControlEmitter control = new ControlEmitter(this);
  final CallEmitter calls = new CallEmitter(this);
  final FaultPlaces faults = new FaultPlaces(this);
  final PronounEmitter pronouns = new PronounEmitter(this);

  Bytecode out;

  /** The local that holds the innermost frame. */
  int frame = HOLDER;

  /** The local that holds the frame in which the unit starts, and how many it has entered since. */
  int firstFrame = HOLDER;

  int framesEntered;

  private final ClassBuilder type;
  private final List<LocalCell> allCells = new ArrayList<>();
  private final List<LocalCell> scratchCells = new ArrayList<>();
  private int nextScratch;
  private int firstCell = FIRST_CELL;
  private int parameterCells;
  private int meter = -1;
  private boolean usesMeter;
  private int nodes;
  private int outlines;
  private boolean isWriting;

  Unit(ClassBuilder type, Setup setup, Caching caching, @Nullable Routine routine) {
    this(type, setup, caching, routine, false);
  }

  static Unit ofFormula(ClassBuilder type, Setup setup) {
    return new Unit(type, setup, Caching.EVERYTHING, null, true);
  }

  private Unit(
      ClassBuilder type,
      Setup setup,
      Caching caching,
      @Nullable Routine routine,
      boolean isCompact) {
    this.isCompact = isCompact;
    this.type = type;
    this.setup = setup;
    this.caching = caching;
    this.routine = routine;
    this.packing =
        setup.semantics().fractionType() == Type.DECIMAL ? Packing.DECIMALS : Packing.DOUBLES;
    this.out = new Bytecode(null, new MethodVisitor(Opcodes.ASM9) {}, 0);
  }

  /** Emits the one method of an interface. */
  void emit(Class<?> implemented, Consumer<Unit> body) {
    emit(implemented, null, body);
  }

  /** The same, perhaps under another name. */
  void emit(Class<?> implemented, @Nullable String name, Consumer<Unit> body) {
    Method method = implemented.getMethods()[0];
    twice(
        ACC_PUBLIC,
        name == null ? method.getName() : name,
        MethodType.methodType(method.getReturnType(), method.getParameterTypes())
            .descriptorString(),
        body);
  }

  /** Emits the body of a function, whose parameters arrive as the first cells. */
  void emitFunction(Convention convention, Consumer<Unit> body) {
    firstCell = MACHINE + 1;
    parameterCells = Objects.requireNonNull(routine).arity();
    for (int i = 0; i < parameterCells; i++) {
      newCell();
    }
    twice(ACC_PUBLIC, Convention.METHOD, convention.descriptor(), body);
  }

  LocalCell parameter(int index) {
    return allCells.get(index);
  }

  /** A function that makes no other has no frame. It starts in the one where it was made. */
  boolean hasOwnFrame() {
    return routine == null || routine.scope().holdsFunctions();
  }

  void startIn(int local) {
    frame = local;
    firstFrame = local;
  }

  private void twice(int access, String name, String descriptor, Consumer<Unit> body) {
    body.accept(this);
    isWriting = true;
    nodes = 0;
    nextScratch = 0;
    out = new Bytecode(type, type.method(access, name, descriptor), afterCells());
    for (LocalCell cell : allCells.subList(parameterCells, allCells.size())) {
      cell.empty();
    }
    body.accept(this);
    out.endHot();
  }

  /**
   * Pushes what some code gives, with that code moved to a method of its own. There the values of
   * the two locals are in locals 0 and 1.
   */
  void outline(int first, int second, Runnable body) {
    if (!isWriting) {
      return;
    }
    Bytecode caller = out;
    String name = "part" + outlines++;
    String descriptor =
        MethodType.methodType(Object.class, Object.class, Object.class, Machine.class)
            .descriptorString();
    out = new Bytecode(type, type.method(ACC_PRIVATE | ACC_STATIC, name, descriptor), MACHINE + 1);
    body.run();
    out.op(ARETURN).end();
    out = caller;
    out.load(first).load(second).load(MACHINE);
    out.visitor.visitMethodInsn(INVOKESTATIC, ClassBuilder.NAME, name, descriptor, false);
  }

  private int afterCells() {
    return allCells.isEmpty() ? firstCell : allCells.get(allCells.size() - 1).end();
  }

  LocalCell newCell() {
    LocalCell cell = new LocalCell(this, afterCells());
    allCells.add(cell);
    return cell;
  }

  /** A cell in spare locals, which nothing has set yet. */
  LocalCell temporary() {
    LocalCell cell = new LocalCell(this, out.firstFree);
    out.firstFree = cell.end();
    return cell;
  }

  /**
   * A cell that is set on every path, as a statement's value must be. Both passes ask in the same
   * order.
   */
  LocalCell scratch() {
    if (nextScratch == scratchCells.size()) {
      scratchCells.add(newCell());
    }
    return scratchCells.get(nextScratch++);
  }

  void countNode() {
    if (++nodes > MOST_NODES) {
      throw Refusal.TOO_LARGE;
    }
  }

  /** Notes that other code runs here, which may look at any variable that it can reach. */
  void callsOut() {
    if (caching == Caching.EVERYTHING) {
      throw Refusal.SHARES_VARIABLES;
    }
  }

  /** Notes that the frame itself is handed on here. */
  void sharesFrame() {
    if (caching != Caching.NOTHING) {
      throw Refusal.SHARES_VARIABLES;
    }
  }

  /** Leaves a node to the interpreter, and pushes its value. */
  void interpret(Code code) {
    sharesFrame();
    out.constant(code, Code.class).load(frame).call(Code.class, "run");
  }

  /** Keeps the run's meter at hand for the rest of the method, if the first pass used it. */
  void fetchMeter() {
    if (usesMeter) {
      meter = out.load(MACHINE).call(Machine.class, "meter").keep();
    }
  }

  Bytecode meter() {
    usesMeter = true;
    return meter < 0 ? out.load(MACHINE).call(Machine.class, "meter") : out.load(meter);
  }

  Bytecode pushMarker() {
    return out.constant(Support.IN_WORD, Value.class);
  }

  Bytecode pushPacking() {
    return out.constant(packing, Packing.class);
  }
}
