package dev.patois.engine;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.ast.Trees;
import dev.patois.runtime.Globals;
import dev.patois.runtime.JavaValues;
import dev.patois.runtime.Machine;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.host.Inputs;
import dev.patois.runtime.host.Unusable;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import dev.patois.value.FunctionValue;
import dev.patois.value.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Inputs that follow one another and share their variables and functions, as at a prompt. */
public final class Session {
  private final Language language;
  private final Globals globals = Globals.ofSession();
  private final Machine machine;

  public Session(Language language) {
    this.language = language;
    this.machine = new Machine(language.setup(), globals, Environment.EMPTY);
  }

  public Language language() {
    return language;
  }

  Machine machine() {
    return machine;
  }

  /** Reads an input. Text that could test for equality or assign is an assignment. */
  public Syntax.Reading read(Source source, Limits limits) {
    Syntax.Reading expression = language.syntax().expression(source, limits);
    if (expression.parse().errors().isEmpty() && startsWithOrdering(expression.program().body())) {
      return expression;
    }
    Syntax.Reading statements = language.syntax().input(source, limits);
    boolean stores =
        statements.parse().errors().isEmpty() && startsWithStore(statements.program().body());
    return stores ? statements : expression.orFurther(statements);
  }

  /** Whether the first comparison asks which side is greater, which no one means as a store. */
  private static boolean startsWithOrdering(Node expression) {
    Node first = expression;
    while (first instanceof Node.ShortCircuit || first instanceof Node.Unary) {
      first = Trees.children(first).get(0);
    }
    for (Node.Link link :
        first instanceof Node.Chain chain ? chain.links() : List.<Node.Link>of()) {
      switch (link.op()) {
        case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL:
          return true;
        case EQUAL, NOT_EQUAL, IDENTICAL:
          return false;
        default:
          break;
      }
    }
    return false;
  }

  private static boolean startsWithStore(Node body) {
    Node first = body;
    // A front end may start with code of its own, which has no text.
    for (Node each : body instanceof Node.Block block ? block.statements() : List.<Node>of()) {
      first = each;
      if (each.span().end() > each.span().start()) {
        break;
      }
    }
    return first instanceof Node.Assign
        || first instanceof Node.Update
        || first instanceof Node.Modify;
  }

  /** Runs an input. The environment's variables join those of the session. */
  public Answer run(Program program, Environment environment) {
    Inputs earlier = machine.inputs();
    machine.renew(environment);
    machine.inputs().keepRefusalsOf(earlier);
    return compile(program).run(machine);
  }

  /**
   * Compiles an input to run with variables of its own, which may hold this session's functions.
   */
  public Executable compile(Program program) {
    return new Executable(language, program, globals);
  }

  /** The variables that hold data, as Java values. Functions cannot leave their session. */
  public Map<String, @Nullable Object> variables() {
    Map<String, @Nullable Object> data = new LinkedHashMap<>();
    machine
        .variables()
        .forEach(
            (name, value) -> {
              if (!Lists.holds(
                  value, part -> part instanceof FunctionValue || part instanceof Unusable)) {
                data.put(name, JavaValues.toJava(value));
              }
            });
    return data;
  }
}
