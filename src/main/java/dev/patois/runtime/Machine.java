package dev.patois.runtime;

import dev.patois.runtime.host.Environment;
import dev.patois.runtime.host.Inputs;
import dev.patois.runtime.host.Streams;
import dev.patois.runtime.meter.Limits;
import dev.patois.runtime.meter.MemoryGauge;
import dev.patois.runtime.meter.Meter;
import dev.patois.semantics.Context;
import dev.patois.semantics.Semantics;
import dev.patois.source.Source;
import dev.patois.value.Census;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one run, or of one session's runs. It belongs to one thread at a time. */
public final class Machine implements Context {
  private static final Value[] NO_SLOTS = {};

  private @Nullable Value[] globals = NO_SLOTS;

  private final Setup setup;
  private final Globals names;
  private Environment environment;
  private long returnedWord;

  // Made when first needed. A compiled formula needs none, and the JIT then removes its machine.
  private @Nullable Flow flow;
  private @Nullable Meter meter;
  private @Nullable Inputs inputs;
  private @Nullable Object libraryState;

  /** The frames of the calls in progress, if the run's memory is being counted. */
  private @Nullable Deque<Frame> frames;

  public Machine(Setup setup, Globals names, Environment environment) {
    this.setup = setup;
    this.names = names;
    this.environment = environment;
  }

  /** The slots of the global variables. One that does not exist yet is null. */
  public @Nullable Value[] globals() {
    return globals;
  }

  public Flow flow() {
    if (flow == null) {
      flow = new Flow();
    }
    return flow;
  }

  /** A method returns one thing, so a compiled function leaves the word of a number here. */
  public void returnWord(long word) {
    returnedWord = word;
  }

  public long returnedWord() {
    return returnedWord;
  }

  /** Gets ready for a session's next input. The variables stay. */
  public void renew(Environment next) {
    environment = next;
    inputs = null;
  }

  /** Gets ready to run more code after the run has ended. The limits count afresh. */
  public void resume() {
    Limits limits = environment.limits();
    boolean countsMemory = limits.maxMemory() < Long.MAX_VALUE;
    frames = countsMemory ? new ArrayDeque<>() : null;
    meter =
        new Meter(
            limits,
            setup.stacks(),
            countsMemory ? new MemoryGauge(limits.maxMemory(), this::census) : null);
  }

  /** The host's variables, on their way in and out. */
  public Inputs inputs() {
    if (inputs == null) {
      inputs = JavaValues.inputs(this);
    }
    return inputs;
  }

  /** Fails if a name has no variable only because the host's value for it was refused. */
  void checkAbsent(String name) {
    if (inputs != null) {
      inputs.checkAbsent(name);
    }
  }

  public Meter meter() {
    if (meter == null) {
      meter = new Meter(environment.limits(), setup.stacks(), null);
    }
    return meter;
  }

  /** Puts the host's variables in their slots, and lets the library add its own. */
  public void start() {
    resume();
    if (names.isSession()) {
      // A later input may want a variable that this one does not mention.
      environment.variables().keySet().forEach(name -> names.add(setup.names().fold(name)));
    }
    globals = Arrays.copyOf(globals, names.size());
    if (!environment.variables().isEmpty()) {
      inputs().fill(globals, names::indexOf);
    }
    setup.library().start(this);
  }

  /** Runs a program's code. Afterwards the {@link #flow} tells whether it returned. */
  public Value run(Code code) {
    flow().endJump();
    Frame outermost = new Frame(this, NO_SLOTS, null);
    entering(outermost);
    try {
      return code.run(outermost);
    } catch (Exited exited) {
      return NullValue.NULL;
    } finally {
      left();
    }
  }

  void entering(Frame frame) {
    if (frames != null) {
      frames.push(frame);
    }
  }

  void left() {
    if (frames != null) {
      frames.poll();
    }
  }

  private Census census() {
    Census census =
        new Census(
            (value, others) -> {
              if (value instanceof Closure function) {
                others.addAll(function.copied);
                function.home.measureOutward(others);
              }
            });
    census.addAll(globals);
    Objects.requireNonNull(frames).forEach(frame -> frame.measureInward(census));
    if (libraryState != null) {
      setup.library().measure(libraryState, census);
    }
    return census;
  }

  /**
   * Compiles code of a scope. If this run's memory is counted, its variables stay in their frames.
   */
  public @Nullable Code compile(Code code, Scope scope) {
    return setup.tier().compile(code, meter().countsMemory() ? null : scope, setup);
  }

  /** Parses, resolves and runs the quotation of code that was made at run time. */
  public Value quote(Source source) {
    spend(64L * source.text().length());
    return setup.quoter().apply(source, environment.limits()).run(new Frame(this, NO_SLOTS, null));
  }

  /** Gives a global a value, if the code mentions it and it has none. */
  public void setDefault(String name, Supplier<Value> value) {
    int index = names.indexOf(setup.names().fold(name));
    if (index >= 0 && globals[index] == null) {
      globals[index] = value.get();
    }
  }

  /** Empties the global slots, for a library that keeps the variables itself from now on. */
  public void releaseGlobals() {
    Arrays.fill(globals, null);
  }

  /** The global variables that exist now, by folded name. */
  public Map<String, Value> variables() {
    Map<String, Value> variables = new LinkedHashMap<>();
    for (String name : names.names()) {
      int index = names.indexOf(name);
      Value value = index < globals.length ? globals[index] : null;
      if (value != null) {
        variables.put(name, value);
      }
    }
    if (libraryState != null) {
      variables.putAll(setup.library().variables(libraryState));
    }
    return variables;
  }

  /** Whether a function's code finds its globals where this run keeps them. */
  boolean canCall(Closure function) {
    return function.home.machine.names == names;
  }

  /** The Java value that the host gave for a name, if any. */
  public @Nullable Object supplied(String name) {
    return environment.variables().get(name);
  }

  /** Lets go of everything, so that there is memory to report running out of it. */
  public void abandon() {
    releaseGlobals();
    libraryState = null;
    inputs = null;
    frames = null;
  }

  public Setup setup() {
    return setup;
  }

  public Environment environment() {
    return environment;
  }

  @Override
  public Semantics semantics() {
    return setup.semantics();
  }

  @Override
  public <T> T libraryState(Class<T> type) {
    if (libraryState == null) {
      libraryState = setup.library().open(this);
    }
    return type.cast(libraryState);
  }

  /** Whether a built-in has asked for the library's state yet. */
  public boolean hasLibraryState() {
    return libraryState != null;
  }

  @Override
  public void print(CharSequence text) {
    spend(text.length());
    meter()
        .atHome(
            () -> {
              Streams.write(environment.output(), text);
              return text;
            });
  }

  @Override
  public void debug(String line) {
    meter()
        .atHome(
            () -> {
              Streams.flush(environment.output());
              Streams.write(environment.diagnostics(), line + "\n");
              Streams.flush(environment.diagnostics());
              return line;
            });
  }

  @Override
  public @Nullable String readLine() {
    return meter()
        .<@Nullable String>atHome(
            () -> {
              Streams.flush(environment.output());
              return Streams.readLine(environment.input(), this);
            });
  }

  @Override
  public void reserve(long size) {
    meter().reserve(size);
  }

  @Override
  public void spend(long work) {
    meter().spend(work);
  }
}
