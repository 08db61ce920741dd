package dev.patois.runtime.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Receives the calls on objects that a language leaves to the program around it. */
@FunctionalInterface
public interface Host {
  @Nullable Object call(String object, String method, List<@Nullable Object> arguments)
      throws Exception;
}
