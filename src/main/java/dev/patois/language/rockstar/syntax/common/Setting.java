package dev.patois.language.rockstar.syntax.common;

import dev.patois.ast.Node;
import dev.patois.source.Span;

/** What stands around a statement, which decides where a {@code break} goes. */
public enum Setting {
  TOP_LEVEL,
  FUNCTION,
  LOOP;

  /** A {@code break} or a {@code continue}. Outside a loop it ends the call, with a result. */
  public Node jump(boolean isBreak, Node result) {
    Span span = result.span();
    return switch (this) {
      case LOOP -> new Node.Jump(isBreak ? Node.Jump.Way.BREAK : Node.Jump.Way.CONTINUE, span);
      case FUNCTION -> new Node.Return(result, span);
      case TOP_LEVEL -> new Node.Jump(Node.Jump.Way.EXIT, span);
    };
  }
}
