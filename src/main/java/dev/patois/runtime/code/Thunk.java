package dev.patois.runtime.code;

import dev.patois.ast.Node;
import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.runtime.Hot;
import dev.patois.runtime.Setup;
import dev.patois.value.OpaqueValue;
import dev.patois.value.Value;

/** Code that a built-in was handed unevaluated. */
public record Thunk(Quote quote, Frame frame) implements OpaqueValue {
  /** The code that makes a thunk. Like a loop, quoted code is compiled once it is hot. */
  public record Quote(Code code, Node.Quote node, Hot<Code> hot) implements Code {
    @Override
    public Value run(Frame frame) {
      return new Thunk(this, frame);
    }
  }

  /** The node that it came from. */
  public Node.Quote node() {
    return quote.node;
  }

  public Value run() {
    Code compiled = quote.hot.compiled();
    if (compiled != null) {
      return compiled.run(frame);
    }
    Setup setup = frame.machine.setup();
    if (quote.hot.isDue(setup.tier())) {
      quote.hot.keep(setup.tier().compile(quote.code, null, setup));
    }
    return quote.code.run(frame);
  }

  @Override
  public String toString() {
    return quote.node.span().text();
  }
}
