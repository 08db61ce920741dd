package dev.patois.value;

import dev.patois.source.Fault;

/**
 * What a run may still use. Work whose cost a script controls is reported here before it is done.
 */
public interface Budget {
  /** No limit but the largest array that Java can make. */
  Budget UNLIMITED =
      new Budget() {
        @Override
        public void reserve(long size) {
          if (size > Integer.MAX_VALUE - 8) {
            throw Fault.limit("a value of " + size + " items is too large");
          }
        }

        @Override
        public void spend(long work) {}
      };

  /** Fails with a limit error unless a string or list of this size may be made. */
  void reserve(long size);

  /** Counts work, in items or characters, and fails with a limit error if time has run out. */
  void spend(long work);
}
