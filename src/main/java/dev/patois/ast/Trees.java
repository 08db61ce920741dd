package dev.patois.ast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** Walks, compares and prints trees. None of these recurses, however deep the tree is. */
public final class Trees {
  private Trees() {}

  /** The nodes directly under a node, in the order of its fields. */
  public static List<Node> children(Node node) {
    List<Node> children = new ArrayList<>();
    Fields.of(
        node,
        (name, value) -> {
          if (value instanceof Node child) {
            children.add(child);
          } else if (value instanceof List<?> several) {
            for (Object child : several) {
              children.add((Node) child);
            }
          }
        });
    return children;
  }

  /**
   * A node's fields by name, the span aside. Each is a node, a list of nodes, a string, a number or
   * a boolean. Absent parts are left out.
   */
  public static Map<String, Object> fields(Node node) {
    Map<String, Object> fields = new LinkedHashMap<>();
    Fields.of(
        node,
        (name, value) -> {
          if (value != null) {
            fields.put(name, value instanceof Enum<?> constant ? spelling(constant) : value);
          }
        });
    return fields;
  }

  private static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Visits a node and then, if the visitor answers true, the nodes under it. */
  public static void walk(Node root, Predicate<Node> visitor) {
    Deque<Node> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (visitor.test(node)) {
        List<Node> children = children(node);
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(children.get(i));
        }
      }
    }
  }

  /** Whether two trees are equal, spans aside. */
  public static boolean sameShape(Node first, Node second) {
    return shape(first).equals(shape(second));
  }

  private static List<Object> shape(Node root) {
    List<Object> shape = new ArrayList<>();
    walk(
        root,
        node -> {
          Map<String, Object> fields = fields(node);
          fields.replaceAll(
              (name, value) ->
                  value instanceof Node ? 1 : value instanceof List<?> all ? all.size() : value);
          return shape.add(List.of(node.getClass(), fields));
        });
    return shape;
  }
}
