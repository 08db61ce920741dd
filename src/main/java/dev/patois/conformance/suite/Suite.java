package dev.patois.conformance.suite;

import java.util.List;
import java.util.function.Predicate;

/** The cases of one file, under the path by which reports name it. */
public record Suite(String path, List<Case> cases) {
  public Suite {
    cases = List.copyOf(cases);
  }

  /** This suite with only the wanted cases. */
  public Suite only(Predicate<Case> wanted) {
    return new Suite(path, cases.stream().filter(wanted).toList());
  }
}
