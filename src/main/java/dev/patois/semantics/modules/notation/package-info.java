/** How values and types are written. */
@NullMarked
package dev.patois.semantics.modules.notation;

import org.jspecify.annotations.NullMarked;
