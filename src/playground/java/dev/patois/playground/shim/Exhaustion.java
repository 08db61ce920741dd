package dev.patois.playground.shim;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSExceptions;
import org.teavm.jso.JSObject;

/** Turns JavaScript's errors for a full stack and a refused allocation into Java's. */
public final class Exhaustion {
  private Exhaustion() {}

  public static void throwAsJavaDoes() {
    install(thrown(new StackOverflowError()), thrown(new OutOfMemoryError()));
  }

  /** Throwing an error is what gives it a JavaScript twin. */
  private static JSObject thrown(Error error) {
    try {
      raise(error);
    } catch (Error caught) {
      return JSExceptions.getJSException(caught);
    }
    throw new IllegalStateException();
  }

  private static void raise(Error error) {
    throw error;
  }

  /**
   * TeaVM looks for the Java side of a JavaScript error under a symbol, and makes a plain
   * RuntimeException if there is none. Firefox throws InternalError where others throw RangeError.
   */
  @JSBody(
      params = {"stack", "memory"},
      script =
          """
          var key = Object.getOwnPropertySymbols(stack).find(function (symbol) {
            return symbol.description === 'javaException';
          });
          function says(error, words) {
            return words.some(function (word) { return error.message.includes(word); });
          }
          [RangeError, globalThis.InternalError].filter(Boolean).forEach(function (type) {
            Object.defineProperty(type.prototype, key, {
              get: function () {
                if (says(this, ['call stack', 'recursion'])) return stack[key];
                if (says(this, ['alloc', 'length', 'memory', 'BigInt size'])) return memory[key];
              },
              set: function (value) { Object.defineProperty(this, key, { value: value }); }
            });
          });
          """)
  private static native void install(JSObject stack, JSObject memory);
}
