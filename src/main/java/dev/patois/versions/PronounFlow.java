package dev.patois.versions;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Works out which variables each pronoun may stand for, by following every path to it. */
final class PronounFlow {
  private final Rendition rendition;
  private final Map<Node, Set<String>> subjects = new IdentityHashMap<>();

  /** For each loop, the subjects with which a pass may end. They grow until nothing is new. */
  private final Map<Node, Set<String>> afterPass = new IdentityHashMap<>();

  private final Set<String> stored = new HashSet<>();
  private Set<String> atContinue = new HashSet<>();
  private Set<String> atBreak = new HashSet<>();
  private boolean hasGrown = true;

  PronounFlow(Rendition rendition) {
    this.rendition = rendition;
    while (hasGrown) {
      hasGrown = false;
      stored.clear();
      after(rendition.tree(), Set.of());
    }
  }

  /** The names, in order. There are none if the pronoun is never reached, or is an error. */
  Set<String> subjectsOf(Node pronoun) {
    return subjects.getOrDefault(pronoun, Set.of());
  }

  /** The subjects that there may be after a node has run, given those before it. */
  private Set<String> after(Node node, Set<String> before) {
    Node wrapped = rendition.versioning.wrappedBy(node);
    if (wrapped != null) {
      Set<String> moved = after(wrapped, before);
      return rendition.versioning.keepsSubject(node) ? before : moved;
    } else if (node instanceof Node.Pronoun) {
      subjects.put(node, before);
      return before;
    } else if (node instanceof Node.Focus focus) {
      return only(focus.name());
    } else if (node instanceof Node.Lambda function) {
      List<Node.Name> names = function.parameters();
      names.forEach(name -> stored.add(rendition.fold(name.id())));
      after(function.body(), names.isEmpty() ? Set.of() : only(names.get(names.size() - 1)));
      return before;
    } else if (node instanceof Node.If choice) {
      return afterChoice(choice, before);
    } else if (node instanceof Node.Loop loop) {
      return afterLoop(loop, loop.condition(), loop.body(), before);
    } else if (node instanceof Node.ForEach loop) {
      return afterLoop(loop, loop.source(), loop.body(), before);
    } else if (node instanceof Node.Jump jump) {
      (jump.way() == Node.Jump.Way.BREAK ? atBreak : atContinue).addAll(before);
      return Set.of();
    }
    Set<String> now = before;
    for (Node child : Trees.children(node)) {
      now = after(child, now);
    }
    return node instanceof Node.Return ? Set.of() : afterStore(node, now);
  }

  private Set<String> afterStore(Node node, Set<String> before) {
    if (!(Clause.targetOf(node) instanceof Node.Name name)) {
      return before;
    }
    boolean isNew = stored.add(rendition.fold(name.id()));
    boolean isInPlace =
        !isNew && node instanceof Node.Modify change && rendition.versioning.changesInPlace(change);
    return isInPlace ? before : only(name);
  }

  private Set<String> afterChoice(Node.If choice, Set<String> before) {
    Set<String> all = new TreeSet<>();
    Set<String> tested = before;
    for (Node.Branch branch : choice.branches()) {
      tested = after(branch.test(), tested);
      all.addAll(after(branch.body(), tested));
    }
    all.addAll(choice.otherwise() == null ? tested : after(choice.otherwise(), tested));
    return all;
  }

  private Set<String> afterLoop(Node loop, Node test, Node body, Set<String> before) {
    Set<String> outerContinue = atContinue;
    Set<String> outerBreak = atBreak;
    atContinue = new TreeSet<>();
    atBreak = new TreeSet<>();
    Set<String> again = afterPass.computeIfAbsent(loop, key -> new TreeSet<>());
    Set<String> atTest = new TreeSet<>(before);
    atTest.addAll(again);
    Set<String> tested = after(test, atTest);
    Set<String> atEnd = after(body, afterStore(loop, tested));
    atContinue.addAll(atEnd);
    hasGrown |= again.addAll(atContinue);
    Set<String> all = atBreak;
    all.addAll(tested);
    atContinue = outerContinue;
    atBreak = outerBreak;
    return all;
  }

  private Set<String> only(Node.Name name) {
    return Set.of(rendition.fold(name.id()));
  }
}
