package dev.patois.probe;

import dev.patois.probe.input.Term;
import dev.patois.probe.rival.Trial;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;

/** The disagreements that have one cause. */
final class Finding {
  private static final int MOST_OTHERS = 3;

  Cause cause;

  /** The smallest of them. */
  Trial example;

  long count;

  /** A few other smallest inputs, which show how far the fault reaches. */
  final Set<Term> others = new LinkedHashSet<>();

  Finding(Cause cause, Trial example) {
    this.cause = cause;
    this.example = example;
  }

  void add(Cause itsCause, Trial shrunk, Comparator<Term> size) {
    count++;
    Term lesser = shrunk.term();
    if (size.compare(lesser, example.term()) < 0) {
      lesser = example.term();
      cause = itsCause;
      example = shrunk;
    }
    others.remove(example.term());
    if (others.size() < MOST_OTHERS && !lesser.equals(example.term())) {
      others.add(lesser);
    }
  }
}
