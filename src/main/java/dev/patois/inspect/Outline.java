package dev.patois.inspect;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * One node of a tree that is laid out as a list, each parent before its children.
 *
 * @param parent the parent's index in the list, or -1 for the root
 * @param role the parent's field that holds the node, such as {@code links[0]}
 */
record Outline(Node node, int parent, int depth, String role) {
  static List<Outline> of(Node root) {
    List<Outline> all = new ArrayList<>();
    Deque<Outline> pending = new ArrayDeque<>(List.of(new Outline(root, -1, 0, "")));
    while (!pending.isEmpty()) {
      Outline next = pending.pop();
      List<Outline> children = next.children(all.size());
      all.add(next);
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(children.get(i));
      }
    }
    return all;
  }

  private List<Outline> children(int index) {
    List<Outline> children = new ArrayList<>();
    for (Map.Entry<String, Object> field : Trees.fields(node).entrySet()) {
      if (field.getValue() instanceof Node child) {
        children.add(new Outline(child, index, depth + 1, field.getKey()));
      } else if (field.getValue() instanceof List<?> several) {
        for (int i = 0; i < several.size(); i++) {
          String item = field.getKey() + "[" + i + "]";
          children.add(new Outline((Node) several.get(i), index, depth + 1, item));
        }
      }
    }
    return children;
  }
}
