package dev.patois.engine;

import static dev.patois.engine.SetSoFar.NOTHING;
import static dev.patois.engine.SetSoFar.UNREACHED;

import dev.patois.ast.Node;
import dev.patois.ast.Reach;
import dev.patois.ast.Trees;
import dev.patois.language.EditorFacts;
import dev.patois.language.Role;
import dev.patois.semantics.NamePolicy;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that a script may read before it sets them. It goes through the code in the
 * order of a run, and keeps the names that are set on every path so far. A named function is gone
 * through where it is used, since it may rely on what has been set by then.
 */
public final class FreeNames {
  private static final class Function {
    final Node.Lambda code;
    final SetSoFar whereMade;
    SetSoFar atEntry = UNREACHED;
    SetSoFar sets = NOTHING;

    Function(Node.Lambda code, SetSoFar whereMade) {
      this.code = code;
      this.whereMade = whereMade;
    }
  }

  private final Language language;
  private final NamePolicy policy;
  private final EditorFacts facts;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Integer, String> free = new LinkedHashMap<>();
  private final Map<Node.Lambda, Function> functions = new IdentityHashMap<>();
  private final Map<Integer, List<Function>> functionsByName = new LinkedHashMap<>();
  private SetSoFar set = NOTHING;

  /** The names that hide a global one which is still unset. They last only as long as a scope. */
  private SetSoFar locals = NOTHING;

  private boolean isInScope;
  private SetSoFar atReturns = UNREACHED;
  private SetSoFar atBreaks = UNREACHED;
  private SetSoFar atContinues = UNREACHED;

  private FreeNames(Language language) {
    this.language = language;
    this.facts = language.provider().editor();
    this.policy = language.setup().names();
  }

  /** The names as the script spells them, in the order in which it comes to them. */
  public static Set<String> of(Executable script) {
    Node body = script.program().body();
    FreeNames names = new FreeNames(script.language());
    return Guard.compile(
        body.span(), script.language().catalog().platform(), () -> names.find(body));
  }

  private Set<String> find(Node body) {
    Trees.walk(body, node -> !(node instanceof Node.Builtin call) || findNames(call, true));
    visit(body);
    // Afterwards the host may call a function that the script did not.
    set = NOTHING.with(set.meeting(atReturns));
    for (List<Function> named : List.copyOf(functionsByName.values())) {
      named.stream()
          .filter(function -> function.atEntry == UNREACHED)
          .toList()
          .forEach(this::enter);
    }
    return Collections.unmodifiableSet(new LinkedHashSet<>(free.values()));
  }

  private void visit(@Nullable Node node) {
    if (node instanceof Node.Name name) {
      read(ScriptNames.written(name.id(), name, policy));
    } else if (node instanceof Node.Assign assign) {
      assign(assign);
    } else if (node instanceof Node.Call call) {
      call(call);
    } else if (node instanceof Node.Builtin call) {
      builtin(call);
    } else if (node instanceof Node.Lambda code) {
      enter(function(code));
    } else if (node instanceof Node.Return exit) {
      visit(exit.value());
      atReturns = atReturns.meeting(set);
      set = UNREACHED;
    } else if (node instanceof Node.Jump jump) {
      jump(jump.way());
    } else if (node != null && !(node instanceof Node.Focus) && !visitControl(node)) {
      Trees.children(node).forEach(this::visit);
    }
  }

  private boolean visitControl(Node node) {
    if (node instanceof Node.Block block && block.scoped()) {
      inScope(() -> block.statements().forEach(this::visit));
    } else if (node instanceof Node.If choice) {
      choose(choice.branches(), choice.otherwise());
    } else if (node instanceof Node.Switch choice) {
      visit(choice.subject());
      breakable(() -> choose(choice.branches(), choice.otherwise()));
    } else if (node instanceof Node.ShortCircuit logic) {
      visit(logic.operands().get(0));
      perhaps(() -> logic.operands().stream().skip(1).forEach(this::visit));
    } else if (node instanceof Node.Loop loop) {
      breakable(() -> repeat(loop));
    } else if (node instanceof Node.ForEach loop) {
      visit(loop.source());
      breakable(() -> perhaps(() -> inScope(() -> pass(loop))));
    } else if (node instanceof Node.Quote quote) {
      breakable(() -> perhaps(() -> visit(quote.body())));
    } else {
      return false;
    }
    return true;
  }

  /** Notes a read, goes through the functions that the name may stand for, and answers them. */
  private List<Function> read(String name) {
    int number = numberOf(name);
    if (!set.has(number) && !facts.isComputed(name)) {
      free.putIfAbsent(number, name);
    }
    List<Function> named = List.copyOf(functionsByName.getOrDefault(number, List.of()));
    named.forEach(this::enter);
    return named;
  }

  private void assign(Node.Assign assign) {
    if (assign.target() instanceof Node.Name name && assign.value() instanceof Node.Lambda code) {
      if (!functions.containsKey(code)) {
        functionsByName
            .computeIfAbsent(numberOf(name.id()), first -> new ArrayList<>())
            .add(function(code));
      }
    } else {
      visit(assign.value());
    }
    // A mere declaration leaves the host's value in place.
    if (assign.reach() != Reach.IF_ABSENT) {
      store(assign.target(), assign.reach());
    }
  }

  private void store(@Nullable Node target, Reach reach) {
    if (target instanceof Node.Name name) {
      int number = numberOf(name.id());
      if (isInScope && reach != Reach.OUTWARD && !set.has(number)) {
        locals = locals.with(number);
      }
      set = set.with(number);
    } else {
      visit(target);
    }
  }

  private void call(Node.Call call) {
    call.arguments().forEach(this::visit);
    if (!(call.callee() instanceof Node.Name name)) {
      visit(call.callee());
    } else if (!policy.builtinsByName() || !isBuiltin(policy.fold(name.id()))) {
      List<Function> callees = read(ScriptNames.written(name.id(), name, policy));
      set = callees.size() == 1 ? set.with(callees.get(0).sets) : set;
    }
  }

  private void builtin(Node.Builtin call) {
    if (policy.unknown() != NamePolicy.Unknown.LIBRARY && !isBuiltin(call.name())) {
      // The host has to supply this function.
      read(call.name());
    }
    findNames(call, false);
    call.arguments().forEach(this::visit);
  }

  private boolean isBuiltin(String name) {
    return language.setup().semantics().builtin(name) != null;
  }

  /** Hears of the names that a library takes as text. Those that it declares exist all along. */
  private boolean findNames(Node.Builtin call, boolean isDeclaring) {
    EditorFacts.NameListener listener =
        new EditorFacts.NameListener() {
          @Override
          public void define(String name, Role role, Span place, Span extent) {
            set = role == Role.PROPERTY ? set : set.with(numberOf(name));
          }

          @Override
          public void mention(String name, Role role, Span place) {
            if (!isDeclaring && role != Role.METHOD) {
              read(name);
            }
          }

          @Override
          public void openScope() {}
        };
    facts.findNames(call, listener);
    return true;
  }

  private Function function(Node.Lambda code) {
    return functions.computeIfAbsent(code, first -> new Function(code, NOTHING.with(set)));
  }

  /** Goes through a function, unless that has been done with no more set than there is now. */
  private void enter(Function function) {
    SetSoFar entry = set.without(locals).with(function.whereMade).meeting(function.atEntry);
    if (entry.equals(function.atEntry)) {
      return;
    }
    function.atEntry = entry;
    final SetSoFar callersSet = set;
    final SetSoFar callersReturns = atReturns;
    set = entry;
    atReturns = UNREACHED;
    inScope(
        () -> {
          function.code.parameters().forEach(parameter -> store(parameter, Reach.LOCAL));
          visit(function.code.body());
        });
    function.sets = set.meeting(atReturns).without(function.whereMade);
    set = callersSet;
    atReturns = callersReturns;
  }

  private void inScope(Runnable code) {
    final SetSoFar outer = locals;
    final boolean wasInScope = isInScope;
    isInScope = true;
    code.run();
    SetSoFar own = locals.without(outer);
    set = set.without(own);
    atReturns = atReturns.without(own);
    atBreaks = atBreaks.without(own);
    atContinues = atContinues.without(own);
    locals = outer;
    isInScope = wasInScope;
  }

  private void jump(Node.Jump.Way way) {
    if (way == Node.Jump.Way.BREAK) {
      atBreaks = atBreaks.meeting(set);
    } else if (way == Node.Jump.Way.CONTINUE) {
      atContinues = atContinues.meeting(set);
    }
    set = UNREACHED;
  }

  /** Goes through code that may not run, and answers what is set if it runs to its end. */
  private SetSoFar perhaps(Runnable code) {
    SetSoFar before = set;
    code.run();
    SetSoFar after = set;
    set = before;
    return after;
  }

  private void breakable(Runnable code) {
    final SetSoFar outer = atBreaks;
    atBreaks = UNREACHED;
    code.run();
    set = set.meeting(atBreaks);
    atBreaks = outer;
  }

  private void choose(List<Node.Branch> branches, @Nullable Node otherwise) {
    SetSoFar atEnd = UNREACHED;
    for (Node.Branch branch : branches) {
      visit(branch.test());
      atEnd = atEnd.meeting(perhaps(() -> visit(branch.body())));
    }
    visit(otherwise);
    set = set.meeting(atEnd);
  }

  private void repeat(Node.Loop loop) {
    visit(loop.testsFirst() ? loop.condition() : null);
    final SetSoFar before = set;
    body(loop.body());
    visit(loop.step());
    visit(loop.testsFirst() ? null : loop.condition());
    boolean isEndless =
        loop.condition() instanceof Node.Literal test
            && test.form() == Node.Literal.Form.BOOLEAN
            && test.text().equals("true");
    set = isEndless ? UNREACHED : loop.testsFirst() ? before : set;
  }

  private void pass(Node.ForEach loop) {
    store(loop.item(), loop.reach());
    store(loop.key(), loop.reach());
    body(loop.body());
  }

  private void body(Node body) {
    final SetSoFar outer = atContinues;
    atContinues = UNREACHED;
    visit(body);
    set = set.meeting(atContinues);
    atContinues = outer;
  }

  private int numberOf(String name) {
    return numbers.computeIfAbsent(policy.fold(name), first -> numbers.size());
  }
}
