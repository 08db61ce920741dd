package dev.patois.runtime;

import dev.patois.value.Value;

/** A node of the tree with its names resolved and its rule tables found. Runs can share it. */
public interface Code {
  Value run(Frame frame);
}
