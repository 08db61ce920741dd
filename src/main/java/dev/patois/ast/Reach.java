package dev.patois.ast;

/** Which variable of a name a store means, where the source says so. */
public enum Reach {
  /** The nearest one that exists. The dialect's name policy says where a new one goes. */
  OUTWARD,
  /** The one in the current scope, hiding any other. */
  LOCAL,
  /** A new one in the current scope. It is an error if there is one already. */
  NEW,
  /** A new one in the current scope, unless there is one already, which keeps its value. */
  IF_ABSENT
}
