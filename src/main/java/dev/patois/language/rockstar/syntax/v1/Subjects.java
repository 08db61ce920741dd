package dev.patois.language.rockstar.syntax.v1;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps pronouns on the variable that was last assigned. In the shared tree every store moves the
 * subject. In Rockstar 1, {@code build}, {@code turn}, {@code rock} and a definition leave it
 * alone.
 *
 * <p>This goes backwards through a song, knowing at each place whether the subject is
 * <em>live</em>: whether a pronoun may be read before the next assignment. Only there does it add
 * code.
 */
final class Subjects {
  /** Whether the subject is live at the place that has been reached. */
  private boolean isLive;

  /** Whether it may be live where a jump in the innermost loop goes. */
  private boolean isLiveAfterJump;

  private Subjects(boolean isLive) {
    this.isLive = isLive;
  }

  /** A song, or the body of a function, with the subject kept where it must be. */
  static Node protect(Node code, boolean isLiveAtEnd) {
    return new Subjects(isLiveAtEnd).statement(code, null);
  }

  /** The statement as it must run, given the variable that is surely the subject before it. */
  private Node statement(Node node, @Nullable String known) {
    if (node instanceof Node.Block block) {
      return block(block);
    } else if (node instanceof Node.If choice) {
      return choice(choice);
    } else if (node instanceof Node.Loop loop) {
      return loop(loop);
    } else if (node instanceof Node.Jump || node instanceof Node.Return) {
      isLive = node instanceof Node.Jump ? isLiveAfterJump : mentionsPronoun(node);
      return node;
    }
    Node result = node;
    if (node instanceof Node.Assign assign && assign.value() instanceof Node.Lambda function) {
      result = new Node.Assign(assign.target(), function(function), assign.reach(), node.span());
    }
    String stored = storedName(node);
    if (isLive && stored != null && !isAssignment(node) && !stored.equalsIgnoreCase(known)) {
      result = new Node.KeepSubject(result, node.span());
    }
    isLive = (isLive && !(stored != null && isAssignment(node))) || mentionsPronoun(node);
    return result;
  }

  private Node block(Node.Block block) {
    List<Node> statements = new ArrayList<>(block.statements());
    List<@Nullable String> known = new ArrayList<>();
    String subject = null;
    for (Node each : statements) {
      known.add(subject);
      if (each instanceof Node.If || each instanceof Node.Loop) {
        subject = null;
      } else if (isAssignment(each) && storedName(each) != null) {
        subject = storedName(each);
      }
    }
    for (int i = statements.size() - 1; i >= 0; i--) {
      statements.set(i, statement(statements.get(i), known.get(i)));
    }
    return new Node.Block(statements, false, block.span());
  }

  private Node choice(Node.If choice) {
    boolean isLiveAfter = isLive;
    Node otherwise = choice.otherwise() == null ? null : statement(choice.otherwise(), null);
    boolean isLiveBefore = isLive;
    List<Node.Branch> branches = new ArrayList<>();
    for (Node.Branch branch : choice.branches()) {
      isLive = isLiveAfter;
      branches.add(new Node.Branch(branch.test(), statement(branch.body(), null), branch.span()));
      isLiveBefore |= isLive || mentionsPronoun(branch.test());
    }
    isLive = isLiveBefore;
    return new Node.If(branches, otherwise, choice.span());
  }

  private Node loop(Node.Loop loop) {
    boolean outer = isLiveAfterJump;
    boolean isLiveAtTest = isLive || mentionsPronoun(loop.condition()) || needsSubject(loop.body());
    isLive = isLiveAtTest;
    isLiveAfterJump = isLiveAtTest;
    Node body = statement(loop.body(), null);
    isLive = isLiveAtTest;
    isLiveAfterJump = outer;
    return new Node.Loop(loop.condition(), body, null, true, loop.span());
  }

  /** Whether a pronoun comes before the first assignment that a block is sure to make. */
  private static boolean needsSubject(Node block) {
    for (Node each : ((Node.Block) block).statements()) {
      if (mentionsPronoun(each)) {
        return true;
      } else if (isAssignment(each)) {
        return false;
      }
    }
    return false;
  }

  private static Node function(Node.Lambda function) {
    Node body = protect(function.body(), false);
    return new Node.Lambda(function.name(), function.parameters(), body, true, function.span());
  }

  /** Whether a statement is one of the stores that move the subject. */
  private static boolean isAssignment(Node node) {
    if (node instanceof Node.Modify modify) {
      return !List.of("build", "rock").contains(modify.change().name());
    } else if (node instanceof Node.Assign assign) {
      return !(assign.value() instanceof Node.Lambda
          || (assign.value() instanceof Node.Builtin call && call.name().startsWith("turn")));
    }
    return node instanceof Node.Update;
  }

  /** The variable that a statement stores to, unless that is the subject already. */
  private static @Nullable String storedName(Node node) {
    Node target = null;
    if (node instanceof Node.Assign assign) {
      target = assign.target();
    } else if (node instanceof Node.Update update) {
      target = update.target();
    } else if (node instanceof Node.Modify modify) {
      target = modify.target();
    }
    target = target instanceof Node.Index element ? element.container() : target;
    return target instanceof Node.Name name ? name.id() : null;
  }

  /** A function has a subject of its own, so its pronouns do not count. */
  private static boolean mentionsPronoun(Node root) {
    boolean[] found = {false};
    Trees.walk(
        root,
        node -> {
          found[0] |= node instanceof Node.Pronoun;
          return !found[0] && !(node instanceof Node.Lambda);
        });
    return found[0];
  }
}
