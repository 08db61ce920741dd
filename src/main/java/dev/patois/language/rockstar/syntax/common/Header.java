package dev.patois.language.rockstar.syntax.common;

import dev.patois.ast.Node;
import java.util.function.UnaryOperator;

/** The first part of a statement that takes a body. */
public sealed interface Header {
  /** What a statement in the body has around it. */
  Setting setting(Setting outside);

  /** An {@code if}, to which an {@code else} may add a body. */
  record If(Node condition) implements Header {
    @Override
    public Setting setting(Setting outside) {
      return outside;
    }
  }

  /** A loop or a function, which is whole once it has its one body. */
  record Whole(Setting inside, UnaryOperator<Node> builder) implements Header {
    @Override
    public Setting setting(Setting outside) {
      return inside;
    }

    Node around(Node body) {
      return builder.apply(body);
    }
  }
}
