package dev.patois.language.piklib.world;

import dev.patois.source.Span;
import dev.patois.value.Value;

/** What runs when a signal fires. */
public interface Handler {
  /** The file that set it, where its names are looked up. */
  Namespace scope();

  /** Where it was set. */
  Span place();

  /** Runs it. The array holds the signal's value, if it has one. */
  void run(PiklibObject sender, Value[] value, World world);
}
