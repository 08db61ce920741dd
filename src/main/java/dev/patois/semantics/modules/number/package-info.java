/** Arithmetic, and what else counts as a number. */
@NullMarked
package dev.patois.semantics.modules.number;

import org.jspecify.annotations.NullMarked;
