/** The cures and warnings for Blizzard. */
@NullMarked
package dev.patois.language.blizzard.advice;

import org.jspecify.annotations.NullMarked;
