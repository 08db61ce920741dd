package dev.patois.engine;

import dev.patois.ast.Program;
import dev.patois.runtime.Code;
import dev.patois.runtime.Environment;
import dev.patois.runtime.Globals;
import dev.patois.runtime.Machine;
import dev.patois.runtime.Resolver;
import dev.patois.source.Fault;
import dev.patois.source.Span;
import dev.patois.value.NullValue;
import dev.patois.value.Value;

/** A script whose names are resolved. Any number of runs, on any threads, can share it. */
public final class Executable {
  private final Language language;
  private final Program program;
  private final Globals globals;
  private final Code code;

  Executable(Language language, Program program, Globals globals) {
    this.language = language;
    this.program = program;
    this.globals = globals;
    this.code =
        Guard.compile(place(), () -> Resolver.resolve(program.body(), language.setup(), globals));
  }

  public Program program() {
    return program;
  }

  /** Runs on the calling thread, with variables of its own. */
  public Answer run(Environment environment) {
    return run(new Machine(language.setup(), globals, environment));
  }

  Answer run(Machine machine) {
    return Guard.run(
        place(),
        () -> {
          try {
            machine.start();
            return answer(machine.run(code), machine);
          } catch (Fault fault) {
            throw Variants.advise(fault, language);
          } catch (OutOfMemoryError full) {
            machine.abandon();
            throw full;
          }
        });
  }

  private Answer answer(Value value, Machine machine) {
    Program.Result kind = program.result();
    boolean returned = machine.jump != null;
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
