/** Rockstar's front end. */
@NullMarked
package dev.patois.language.rockstar.syntax;

import org.jspecify.annotations.NullMarked;
