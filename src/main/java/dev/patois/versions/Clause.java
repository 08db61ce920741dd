package dev.patois.versions;

import dev.patois.ast.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement with no body, or the header of one that has a body, and where it stands. */
final class Clause {
  final Node node;

  /** The header that this is under. */
  final @Nullable Clause parent;

  /** Whether this runs when the parent's test fails. */
  final boolean isElse;

  /** The header of the innermost function that this is in. */
  final @Nullable Clause function;

  final int depth;

  private final int start;

  /** The first clause of the block that its statement is in. */
  Clause opener = this;

  Clause(Node node, int start, @Nullable Clause parent, boolean isElse) {
    this.node = node;
    this.start = start;
    this.parent = parent;
    this.isElse = isElse;
    this.function = parent == null || parent.defined() != null ? parent : parent.function;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Where it starts in the original, which is what pairs it with a clause of another tree. */
  int start() {
    return start;
  }

  /** Where it ends in the text that was read. */
  int end() {
    List<Node> parts = parts();
    return parts.get(parts.size() - 1).span().end();
  }

  boolean isHeader() {
    return parts().get(0) != node;
  }

  /** The function that this is the header of. */
  Node.@Nullable Lambda defined() {
    return node instanceof Node.Assign store && store.value() instanceof Node.Lambda lambda
        ? lambda
        : null;
  }

  /** What it holds, its body aside. */
  List<Node> parts() {
    Node.Lambda lambda = defined();
    if (lambda != null) {
      return lambda.parameters().isEmpty()
          ? List.of(((Node.Assign) node).target())
          : List.copyOf(lambda.parameters());
    } else if (node instanceof Node.Branch branch) {
      return List.of(branch.test());
    } else if (node instanceof Node.Loop loop) {
      return List.of(loop.condition());
    } else if (node instanceof Node.ForEach loop) {
      return List.of(loop.item(), loop.source());
    }
    return List.of(node);
  }

  /** The name or pronoun that it stores to, or to an element of. */
  @Nullable Node target() {
    return targetOf(node);
  }

  static @Nullable Node targetOf(Node statement) {
    Node target = null;
    if (statement instanceof Node.Assign assign) {
      target = assign.target();
    } else if (statement instanceof Node.Update update) {
      target = update.target();
    } else if (statement instanceof Node.Modify modify) {
      target = modify.target();
    } else if (statement instanceof Node.ForEach loop) {
      target = loop.item();
    }
    while (target instanceof Node.Index element) {
      target = element.container();
    }
    return target;
  }

  /** Whether the other tree has its counterpart under the same header. */
  boolean standsLike(Clause other) {
    return isElse == other.isElse
        && (parent == null || other.parent == null
            ? parent == other.parent
            : parent.start() == other.parent.start());
  }
}
