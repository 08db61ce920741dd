package dev.patois.scripting;

import dev.patois.semantics.NamePolicy;
import java.util.LinkedHashMap;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** Bindings in which a name can be looked up under any spelling that the dialect allows. */
final class FoldingBindings extends SimpleBindings {
  private final NamePolicy names;

  FoldingBindings(NamePolicy names) {
    super(new LinkedHashMap<>());
    this.names = names;
  }

  @Override
  public boolean containsKey(Object key) {
    return super.containsKey(spelling(key));
  }

  @Override
  public @Nullable Object get(Object key) {
    return super.get(spelling(key));
  }

  @Override
  public @Nullable Object remove(Object key) {
    return super.remove(spelling(key));
  }

  private Object spelling(Object key) {
    if (super.containsKey(key) || !names.ignoreCase() || Settings.isReserved((String) key)) {
      return key;
    }
    String folded = names.fold((String) key);
    for (String known : keySet()) {
      if (names.fold(known).equals(folded)) {
        return known;
      }
    }
    return key;
  }
}
