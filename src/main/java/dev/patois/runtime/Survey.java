package dev.patois.runtime;

import dev.patois.ast.Node;
import dev.patois.ast.Reach;
import dev.patois.ast.Trees;
import dev.patois.semantics.NamePolicy;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What a scope must know before its code is resolved: which names it may make, and which it uses.
 */
public final class Survey {
  /** Names that are stored here whatever the outer scopes have. */
  final Set<String> declared = new LinkedHashSet<>();

  /** Names that an outward store makes here if no scope has them. */
  final Set<String> assigned = new LinkedHashSet<>();

  /** Every name used here, or in a scope or function inside. */
  public final Set<String> mentioned = new LinkedHashSet<>();

  boolean hasFunction;
  public boolean hasPronoun;
  private boolean declaresPronoun;

  /** Surveys each scope once, however many scopes stand around it. */
  public static final class Cache {
    private final Map<Node, Survey> surveys = new IdentityHashMap<>(4);
    private final NamePolicy names;

    public Cache(NamePolicy names) {
      this.names = names;
    }

    /** The survey of a scoped block, a scoped loop, a function, or a whole tree. */
    public Survey of(Node owner) {
      Survey known = surveys.get(owner);
      if (known != null) {
        return known;
      }
      Survey survey = new Survey();
      Trees.walk(owner, node -> survey.visit(node, node == owner, this));
      if (survey.declaresPronoun) {
        survey.declared.addAll(survey.mentioned);
      }
      surveys.put(owner, survey);
      return survey;
    }
  }

  /** Notes one node, and answers whether the nodes under it belong to this scope. */
  private boolean visit(Node node, boolean isOwner, Cache cache) {
    if (node instanceof Node.Name name) {
      mentioned.add(cache.names.fold(name.id()));
      return false;
    } else if (node instanceof Node.Literal) {
      return false;
    } else if (node instanceof Node.Pronoun) {
      hasPronoun = true;
    } else if (!isOwner && opensScope(node)) {
      Survey inner = cache.of(node);
      mentioned.addAll(inner.mentioned);
      hasFunction |= inner.hasFunction || node instanceof Node.Lambda;
      hasPronoun |= inner.hasPronoun && !(node instanceof Node.Lambda);
      if (node instanceof Node.ForEach loop) {
        Trees.walk(loop.source(), part -> visit(part, false, cache));
      }
      return false;
    } else if (!(node instanceof Node.Link || node instanceof Node.Chain)) {
      visitStore(node, cache.names);
    }
    return true;
  }

  private static boolean opensScope(Node node) {
    return node instanceof Node.Lambda
        || (node instanceof Node.Block block && block.scoped())
        || (node instanceof Node.ForEach loop && loop.scoped());
  }

  private void visitStore(Node node, NamePolicy names) {
    if (node instanceof Node.Assign assign) {
      store(assign.target(), assign.reach(), names);
    } else if (node instanceof Node.Update update) {
      store(update.target(), update.reach(), names);
    } else if (node instanceof Node.Increment increment) {
      store(increment.target(), Reach.OUTWARD, names);
    } else if (node instanceof Node.Modify modify) {
      store(modify.target(), modify.reach(), names);
    } else if (node instanceof Node.ForEach loop) {
      store(loop.item(), loop.reach(), names);
      if (loop.key() != null) {
        store(loop.key(), loop.reach(), names);
      }
    }
  }

  private void store(Node target, Reach reach, NamePolicy names) {
    Node root = target;
    while (root instanceof Node.Index index) {
      root = index.container();
    }
    if (root instanceof Node.Pronoun) {
      declaresPronoun |= reach != Reach.OUTWARD;
    } else if (root instanceof Node.Name name && reach != Reach.OUTWARD) {
      declared.add(names.fold(name.id()));
    } else if (root instanceof Node.Name name
        && (root == target || names.unknown() == NamePolicy.Unknown.MYSTERIOUS)
        && names.newVariables() == NamePolicy.NewVariables.INNERMOST) {
      assigned.add(names.fold(name.id()));
    }
  }
}
