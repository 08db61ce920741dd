package dev.patois.language.piklib.world;

import dev.patois.value.Census;

/** What a dialect adds to the world when it does more than run one file: types and names. */
public interface Extension extends NameTable.Aliases {
  /** The built-in by which a module makes its extension when a run first needs a world. */
  String OPEN = "extend world";

  /** The object for a declaration whose type the language leaves to the host. */
  PiklibObject make(Declaration declaration);

  /** Hears of each object of a file, once it has its starting value. */
  void declared(PiklibObject object, Declaration declaration);

  /** Adds what it keeps to a count of memory. */
  void measure(Census census);
}
