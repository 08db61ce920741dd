package dev.patois.engine;

import dev.patois.source.Fault;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.List;

/** Tells the user when a script failed only for want of something that a variant has. */
final class Variants {
  private Variants() {}

  static Fault advise(Fault fault, Language language) {
    String feature = fault.missingFeature();
    if (feature == null) {
      return fault;
    }
    List<String> having = new ArrayList<>();
    for (String name : language.catalog().names()) {
      if (language.catalog().descriptor(name).library().equals(language.descriptor().library())
          && language.catalog().language(name).setup().semantics().provides(feature)) {
        having.add(name);
      }
    }
    return having.isEmpty() || having.contains(language.name())
        ? fault
        : fault.noting("that works in " + Wording.either(having));
  }
}
