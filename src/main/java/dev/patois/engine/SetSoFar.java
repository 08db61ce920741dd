package dev.patois.engine;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The variables, by number, that are set on every path to a point in the code. It is immutable. */
record SetSoFar(@Nullable BitSet bits) {
  static final SetSoFar NOTHING = new SetSoFar(new BitSet());

  /** No path leads here, as after a return, so nothing can be read too soon. */
  static final SetSoFar UNREACHED = new SetSoFar(null);

  boolean has(int variable) {
    return bits == null || bits.get(variable);
  }

  SetSoFar with(int variable) {
    if (bits == null || bits.get(variable)) {
      return this;
    }
    BitSet more = (BitSet) bits.clone();
    more.set(variable);
    return new SetSoFar(more);
  }

  SetSoFar with(SetSoFar other) {
    if (bits == null || other.bits == null) {
      return this;
    }
    BitSet more = (BitSet) bits.clone();
    more.or(other.bits);
    return new SetSoFar(more);
  }

  SetSoFar without(SetSoFar other) {
    if (bits == null || other.bits == null || !bits.intersects(other.bits)) {
      return this;
    }
    BitSet fewer = (BitSet) bits.clone();
    fewer.andNot(other.bits);
    return new SetSoFar(fewer);
  }

  /** What holds where this path and another meet. */
  SetSoFar meeting(SetSoFar other) {
    if (bits == null || other.bits == null) {
      return bits == null ? other : this;
    }
    BitSet both = (BitSet) bits.clone();
    both.and(other.bits);
    return new SetSoFar(both);
  }
}
