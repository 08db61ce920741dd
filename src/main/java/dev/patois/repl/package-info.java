/** The prompt: reads entries, runs them in one session, and prints what they come to. */
@NullMarked
package dev.patois.repl;

import org.jspecify.annotations.NullMarked;
