/** Blizzard's built-ins. */
@NullMarked
package dev.patois.library.blizzard;

import org.jspecify.annotations.NullMarked;
