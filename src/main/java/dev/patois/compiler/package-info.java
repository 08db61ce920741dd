/**
 * Turns hot code into JVM bytecode. It knows no operator's meaning: it calls the same rules as the
 * interpreter, as constants behind type guards, and leaves the JIT to inline them. Where a rule has
 * a shortcut, numbers go through it as words.
 */
@NullMarked
package dev.patois.compiler;

import org.jspecify.annotations.NullMarked;
