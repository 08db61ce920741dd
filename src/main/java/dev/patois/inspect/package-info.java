/** Shows what semantics do: the steps of a run, dialects side by side, and operator tables. */
@NullMarked
package dev.patois.inspect;

import org.jspecify.annotations.NullMarked;
