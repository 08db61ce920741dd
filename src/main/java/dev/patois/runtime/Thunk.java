package dev.patois.runtime;

import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.value.OpaqueValue;
import dev.patois.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Code that a built-in was handed unevaluated.
 *
 * @param text its source, if the built-in may rewrite it and {@link Machine#load} the outcome
 */
public record Thunk(Code code, @Nullable Source text, Span span, Frame frame)
    implements OpaqueValue {

  /** The code that makes a thunk. */
  public record Quote(Code code, @Nullable Source text, Span span) implements Code {
    @Override
    public Value run(Frame frame) {
      return new Thunk(code, text, span, frame);
    }
  }

  public Value run() {
    return code.run(frame);
  }

  @Override
  public String toString() {
    return span.text();
  }
}
