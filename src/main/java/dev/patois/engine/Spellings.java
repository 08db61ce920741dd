package dev.patois.engine;

import dev.patois.runtime.host.Unusable;
import dev.patois.source.Failure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds inputs whose names differ for Java, but not for a dialect that ignores case. */
final class Spellings {
  private Spellings() {}

  /** Fails if two of the names are one variable of the script. */
  static void refuseTwins(List<String> names, Executable script) {
    Map<Integer, String> byGlobal = new HashMap<>();
    for (String name : names) {
      int global = script.globalOf(name);
      String twin = global < 0 ? null : byGlobal.put(global, name);
      if (twin != null) {
        throw new Failure(
            Unusable.ambiguous(name, twin).refusal().diagnostic(script.program().body().span()));
      }
    }
  }

  /** Whether a key might be another spelling of one of the names. This allocates no text. */
  static boolean mayRespell(Set<String> keys, String[] names, Executable script) {
    if (!script.language().setup().names().ignoreCase()) {
      return false;
    }
    for (String key : keys) {
      for (String name : names) {
        if (name.equalsIgnoreCase(key) && !name.equals(key)) {
          return true;
        }
      }
    }
    return false;
  }
}
