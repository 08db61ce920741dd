package dev.patois.language.rockstar.syntax;

import dev.patois.ast.Node;
import java.util.ArrayList;
import java.util.List;

/** Gives a function's last statement the value that the language says it has. */
final class Results {
  private Results() {}

  /** A write to a string or a number has the whole new string or number as its value. */
  static Node ofLast(Node node) {
    if (node instanceof Node.Block block && !block.statements().isEmpty()) {
      List<Node> statements = new ArrayList<>(block.statements());
      statements.add(ofLast(statements.remove(statements.size() - 1)));
      return new Node.Block(statements, block.scoped(), block.span());
    } else if (node instanceof Node.If choice) {
      List<Node.Branch> branches = new ArrayList<>();
      for (Node.Branch branch : choice.branches()) {
        branches.add(new Node.Branch(branch.test(), ofLast(branch.body()), branch.span()));
      }
      Node otherwise = choice.otherwise();
      return new Node.If(branches, otherwise == null ? null : ofLast(otherwise), choice.span());
    } else if (node instanceof Node.Loop loop) {
      return new Node.Loop(loop.condition(), ofLast(loop.body()), null, true, loop.span());
    } else if (node instanceof Node.ForEach it) {
      Node body = ofLast(it.body());
      return new Node.ForEach(
          it.item(), it.key(), it.source(), it.keyed(), it.reach(), it.scoped(), body, it.span());
    } else if (node instanceof Node.Update update) {
      return ofWrite(update, update.target());
    }
    return node instanceof Node.Assign assign ? ofWrite(assign, assign.target()) : node;
  }

  private static Node ofWrite(Node write, Node target) {
    Node root = target;
    while (root instanceof Node.Index element) {
      root = element.container();
    }
    return target instanceof Node.Index
        ? Node.Builtin.of("written", write.span(), write, root)
        : write;
  }
}
