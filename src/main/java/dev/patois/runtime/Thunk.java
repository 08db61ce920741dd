package dev.patois.runtime;

import dev.patois.ast.Node;
import dev.patois.value.OpaqueValue;
import dev.patois.value.Value;

/** Code that a built-in was handed unevaluated, and the node that it came from. */
public record Thunk(Code code, Node.Quote node, Frame frame) implements OpaqueValue {
  /** The code that makes a thunk. */
  public record Quote(Code code, Node.Quote node) implements Code {
    @Override
    public Value run(Frame frame) {
      return new Thunk(code, node, frame);
    }
  }

  public Value run() {
    return code.run(frame);
  }

  @Override
  public String toString() {
    return node.span().text();
  }
}
