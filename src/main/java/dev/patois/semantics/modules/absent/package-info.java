/** What becomes of null and mysterious. */
@NullMarked
package dev.patois.semantics.modules.absent;

import org.jspecify.annotations.NullMarked;
