package dev.patois.engine;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.runtime.Code;
import dev.patois.runtime.Globals;
import dev.patois.runtime.Hot;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Tier;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.runtime.resolve.Resolver;
import dev.patois.source.Failure;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A script whose names are resolved. Any number of runs, on any threads, can share it. */
public final class Executable {
  private final Language language;
  private final Program program;
  private final Globals globals;
  private final Code code;
  private final Hot<Code> hot = new Hot<>();

  /** What {@link #evaluate} uses once it is hot. */
  private final Hot<Bound> byName = new Hot<>();

  Executable(Language language, Program program, Globals globals) {
    this.language = language;
    this.program = program;
    this.globals = globals;
    this.code =
        Guard.compile(
            place(),
            language.catalog().platform(),
            () -> Resolver.resolve(program.body(), language.setup(), globals));
  }

  public Program program() {
    return program;
  }

  public Language language() {
    return language;
  }

  /** Runs on the calling thread, with variables of its own. */
  public Answer run(Environment environment) {
    return run(new Machine(language.setup(), globals, environment));
  }

  Answer run(Machine machine) {
    try {
      return guarded(machine);
    } catch (Failure failure) {
      throw new Consultation(language, program).cure(failure);
    }
  }

  private Answer guarded(Machine machine) {
    return Guard.run(
        place(),
        () -> {
          try {
            machine.start();
            return answer(machine.run(fastest()), machine);
          } catch (Fault fault) {
            throw Variants.advise(withoutEntryPoint(fault), language);
          } catch (OutOfMemoryError full) {
            machine.abandon();
            throw full;
          }
        });
  }

  /** No place in the source calls the entry point, so a chain of calls starts inside it. */
  private Fault withoutEntryPoint(Fault fault) {
    return program.result() == Program.Result.ENTRY_POINT
            && program.body() instanceof Node.Block block
            && !block.statements().isEmpty()
            && block.statements().get(block.statements().size() - 1) instanceof Node.Call entry
        ? fault.withoutCallAt(entry.span())
        : fault;
  }

  private Code fastest() {
    if (hot.isDue(tier())) {
      hot.keep(tier().compile(code, null, language.setup()));
    }
    return Objects.requireNonNullElse(hot.compiled(), code);
  }

  /** This script with variables of these names given by position. */
  public Bound bind(List<String> names, Limits limits) {
    Spellings.refuseTwins(names, this);
    return new Bound(this, names, limits);
  }

  /** The value for some variables, as a Java value. The limits must be the same each time. */
  public @Nullable Object evaluate(
      Map<String, ? extends @Nullable Object> variables, Limits limits) {
    Bound bound = byName.compiled();
    if (bound != null) {
      return bound.evaluate(variables);
    }
    if (byName.isDue(tier())) {
      // The host is likely to go on spelling the names as it does now.
      List<String> used = variables.keySet().stream().filter(name -> globalOf(name) >= 0).toList();
      byName.keep(new Bound(this, used, limits).compile());
    }
    return run(Environment.EMPTY.withLimits(limits).withVariables(variables)).plain();
  }

  Tier.@Nullable Direct compileDirect(String[] names, Environment environment) {
    int[] inputs = new int[globals.size()];
    Arrays.fill(inputs, -1);
    for (int i = 0; i < names.length; i++) {
      int global = globalOf(names[i]);
      if (global >= 0) {
        if (inputs[global] >= 0) {
          // Two spellings of one name, which an ordinary run refuses.
          return null;
        }
        inputs[global] = i;
      }
    }
    return program.result() == Program.Result.EXPRESSION
        ? tier().compile(code, inputs, globals, environment, language.setup())
        : null;
  }

  /** The slot of a variable, however it is spelled, or -1 if the script never mentions it. */
  int globalOf(String name) {
    return globals.indexOf(language.setup().names().fold(name));
  }

  Tier tier() {
    return language.setup().tier();
  }

  private Answer answer(Value value, Machine machine) {
    Program.Result kind = program.result();
    boolean returned = machine.flow().isJumping();
    boolean exists =
        (returned || kind != Program.Result.NOTHING) && machine.semantics().shows(value);
    boolean isAsked = returned || kind == Program.Result.ENTRY_POINT;
    boolean isShown = kind == Program.Result.EXPRESSION || (isAsked && value != NullValue.NULL);
    return new Answer(exists ? value : null, exists && isShown, machine, place());
  }

  private Span place() {
    return program.body().span();
  }
}
