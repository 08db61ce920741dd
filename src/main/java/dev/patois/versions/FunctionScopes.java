package dev.patois.versions;

import dev.patois.ast.Node;
import dev.patois.ast.Reach;
import dev.patois.ast.Trees;
import dev.patois.semantics.NamePolicy.NewVariables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says whose variable a function stores to, and what it gives when it runs off its end. It is
 * silent where the rest of the program could not tell.
 */
final class FunctionScopes {
  /** What one function, or the top level, does with names. */
  private static final class Uses {
    final Set<String> parameters = new HashSet<>();
    final Set<String> stored = new HashSet<>();
    final Set<String> mentioned = new HashSet<>();

    boolean has(String name) {
      return parameters.contains(name) || stored.contains(name);
    }
  }

  /** A name, and one of the blocks under a header. */
  private record InBlock(String name, @Nullable Clause header, boolean isElse) {}

  private final Rendition rendition;
  private final Map<InBlock, Clause> firstStores = new HashMap<>();
  private final Map<@Nullable Clause, Uses> uses = new HashMap<>();
  private final Map<String, Uses> functions = new HashMap<>();
  private final Set<String> calledForResult = new HashSet<>();

  /** The names that some scope mentions, though neither it nor one around it sets them. */
  private final Set<String> setElsewhere = new HashSet<>();

  FunctionScopes(Rendition rendition) {
    this.rendition = rendition;
    rendition.clauses.forEach(this::survey);
    findSetElsewhere(null);
    rendition.clauses.stream().filter(it -> it.defined() != null).forEach(this::findSetElsewhere);
  }

  private void survey(Clause clause) {
    Uses here = usesOf(clause.function);
    String target = nameOf(clause.target());
    if (target != null) {
      here.stored.add(target);
      firstStores.putIfAbsent(new InBlock(target, clause.parent, clause.isElse), clause);
    }
    Node.Lambda function = clause.defined();
    if (function != null) {
      function.parameters().forEach(it -> usesOf(clause).parameters.add(rendition.fold(it.id())));
      functions.put(String.valueOf(target), usesOf(clause));
      return;
    }
    for (Node part : clause.parts()) {
      Trees.walk(
          part,
          node -> {
            if (node instanceof Node.Name name) {
              here.mentioned.add(rendition.fold(name.id()));
            } else if (node instanceof Node.Call call && node != clause.node) {
              calledForResult.add(String.valueOf(nameOf(call.callee())));
            }
            return true;
          });
    }
  }

  private void findSetElsewhere(@Nullable Clause function) {
    for (String name : usesOf(function).mentioned) {
      if (!usesOf(function).has(name) && (function == null || !isSetAround(function, name))) {
        setElsewhere.add(name);
      }
    }
  }

  /** What to add to a clause's gloss. */
  String remark(Clause clause) {
    String name = nameOf(clause.target());
    Node.Lambda defined = clause.defined();
    if (defined != null) {
      return calledForResult.contains(name) ? ending(defined.body()) : "";
    }
    Clause function = clause.function;
    if (name == null || function == null || usesOf(function).parameters.contains(name)) {
      return "";
    }
    if (isSetAround(function, name)) {
      return findsOuter(clause.node)
          ? ", in the variable outside the function"
          : ", in a new local";
    } else if (isSetBefore(clause, name)
        || !(setElsewhere.contains(name) || isSeenByCallee(usesOf(function), name))) {
      return "";
    }
    boolean isGlobal =
        reachOf(clause.node) == Reach.OUTWARD
            && rendition.language.setup().names().newVariables() == NewVariables.GLOBAL;
    return isGlobal ? ", in a new global" : ", in a new local";
  }

  private static boolean findsOuter(Node store) {
    return store instanceof Node.Modify change
        ? change.lookup() == Reach.OUTWARD
        : reachOf(store) == Reach.OUTWARD;
  }

  private static Reach reachOf(Node store) {
    if (store instanceof Node.Assign assign) {
      return assign.reach();
    } else if (store instanceof Node.Update update) {
      return update.reach();
    }
    return store instanceof Node.Modify change ? change.reach() : Reach.LOCAL;
  }

  /** Whether every way through its function to a clause has stored to a name already. */
  private boolean isSetBefore(Clause clause, String name) {
    for (Clause at = clause; at != null && at != clause.function; at = at.parent) {
      Clause first = firstStores.get(new InBlock(name, at.parent, at.isElse));
      if (first != null && first.start() < at.start()) {
        return true;
      }
    }
    return false;
  }

  private boolean isSetAround(Clause function, String name) {
    return usesOf(function.function).has(name)
        || (function.function != null && isSetAround(function.function, name));
  }

  /** Whether a call that the function makes, perhaps of itself, could reach the same variable. */
  private boolean isSeenByCallee(Uses caller, String name) {
    Set<Uses> seen = new HashSet<>();
    for (Deque<Uses> pending = new ArrayDeque<>(Set.of(caller)); !pending.isEmpty(); ) {
      for (String mentioned : pending.pop().mentioned) {
        Uses callee = functions.get(mentioned);
        if (callee != null && seen.add(callee)) {
          if (callee.mentioned.contains(name) && !callee.parameters.contains(name)) {
            return true;
          }
          pending.push(callee);
        }
      }
    }
    return false;
  }

  private static String ending(Node body) {
    Node last = body;
    while (last instanceof Node.Block block && !block.statements().isEmpty()) {
      last = block.statements().get(block.statements().size() - 1);
    }
    if (last.span().start() == last.span().end()) {
      return ", giving " + Gloss.plain(name -> name).of(last) + " if it runs off its end";
    }
    return alwaysReturns(body) ? "" : ", giving its last statement's value if it runs off its end";
  }

  private static boolean alwaysReturns(@Nullable Node node) {
    if (node instanceof Node.If choice) {
      return choice.branches().stream()
              .map(Node.Branch::body)
              .allMatch(FunctionScopes::alwaysReturns)
          && alwaysReturns(choice.otherwise());
    }
    return node instanceof Node.Block block
        ? block.statements().stream().anyMatch(FunctionScopes::alwaysReturns)
        : node instanceof Node.Return;
  }

  private Uses usesOf(@Nullable Clause function) {
    return uses.computeIfAbsent(function, key -> new Uses());
  }

  private @Nullable String nameOf(@Nullable Node node) {
    return node instanceof Node.Name name ? rendition.fold(name.id()) : null;
  }
}
