/** Blizzard's built-ins. */
@NullMarked
package dev.patois.language.blizzard.library;

import org.jspecify.annotations.NullMarked;
