/** Conversions from one type to another. */
@NullMarked
package dev.patois.semantics.modules.cast;

import org.jspecify.annotations.NullMarked;
