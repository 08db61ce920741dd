package dev.patois.runtime.code;

import dev.patois.ast.Node;
import dev.patois.runtime.Code;
import dev.patois.runtime.Frame;
import dev.patois.semantics.Semantics;
import dev.patois.value.Value;
import java.util.function.Supplier;

/** An observer that also hears of each node as it runs. Code that has none pays nothing for it. */
public interface Watcher extends Semantics.Observer {
  /** Calls {@code run} once, and answers its value. */
  Value watch(Watched watched, Frame frame, Supplier<Value> run);

  /** The code of a node, which runs by way of a watcher. */
  record Watched(Node node, Code code, Watcher watcher) implements Code {
    @Override
    public Value run(Frame frame) {
      return watcher.watch(this, frame, () -> code.run(frame));
    }
  }
}
