package dev.patois.runtime.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Java code that a script can call, once it is supplied as the value of a variable. */
@FunctionalInterface
public interface HostFunction {
  @Nullable Object call(List<@Nullable Object> arguments) throws Exception;

  /** The value that a script has for such a function. */
  interface Wrapper {
    boolean wraps(@Nullable Object plain);
  }
}
