/** The cures and warnings for both versions of Rockstar. */
@NullMarked
package dev.patois.language.rockstar.advice;

import org.jspecify.annotations.NullMarked;
