package dev.patois.editing;

import dev.patois.semantics.NamePolicy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells which mentions of a name are one variable. Where only a run could tell which of two
 * variables a mention means, the two count as one, so that renaming them together is safe.
 */
public final class Namesakes {
  private final Document document;
  private final NamePolicy policy;
  private final Map<NameScope, NameScope> joinedTo = new HashMap<>();
  private final Map<Bindings.Mention, NameScope> owners = new LinkedHashMap<>();

  private Namesakes(Document document, String name) {
    this.document = document;
    this.policy = document.language().descriptor().names();
    String key = policy.fold(name);
    for (Bindings.Mention mention : document.bindings().mentions()) {
      if (policy.fold(mention.name()).equals(key) && document.isVariable(mention)) {
        List<NameScope> possible = possibleOwners(mention, key);
        owners.put(mention, possible.get(0));
        possible.forEach(scope -> join(scope, possible.get(0)));
      }
    }
  }

  /** The mentions of a name, in order, with one list for each variable that has it. */
  public static List<List<Bindings.Mention>> of(Document document, String name) {
    Namesakes all = new Namesakes(document, name);
    Map<NameScope, List<Bindings.Mention>> byOwner = new LinkedHashMap<>();
    all.owners.forEach(
        (mention, owner) ->
            byOwner.computeIfAbsent(all.leader(owner), key -> new ArrayList<>()).add(mention));
    return List.copyOf(byOwner.values());
  }

  /** Every mention of the variable that one mention means. A method or a built-in has none. */
  public static List<Bindings.Mention> of(Document document, Bindings.Mention mention) {
    return of(document, mention.name()).stream()
        .filter(all -> all.contains(mention))
        .findFirst()
        .orElse(List.of());
  }

  /** The scopes whose variable a mention may mean, nearest first. There is at least one. */
  private List<NameScope> possibleOwners(Bindings.Mention mention, String key) {
    NameScope globals = mention.scope().outermost();
    if (document.lexicon().facts().hasDynamicScope()) {
      return List.of(globals);
    }
    int offset = mention.span().start();
    List<NameScope> possible = new ArrayList<>();
    NameScope later = null;
    for (NameScope scope = mention.scope(); scope != null; scope = scope.parent) {
      Definition own = scope.own(key);
      if (own == null) {
        continue;
      }
      // Code that runs again, or later, can meet a variable that is made further down.
      if (own.place().start() <= offset || mention.repeats() > scope.repeats || scope == globals) {
        possible.add(scope);
      } else if (later == null) {
        later = scope;
      }
      if (scope.surelyHas(key, offset)) {
        return possible;
      }
    }
    if (policy.newVariables() == NamePolicy.NewVariables.GLOBAL) {
      possible.add(globals);
    }
    return possible.isEmpty() ? List.of(later == null ? globals : later) : possible;
  }

  private void join(NameScope one, NameScope other) {
    if (leader(one) != leader(other)) {
      joinedTo.put(leader(one), leader(other));
    }
  }

  private NameScope leader(NameScope scope) {
    NameScope leader = scope;
    for (NameScope next = joinedTo.get(leader); next != null; next = joinedTo.get(leader)) {
      leader = next;
    }
    if (leader != scope) {
      joinedTo.put(scope, leader);
    }
    return leader;
  }
}
