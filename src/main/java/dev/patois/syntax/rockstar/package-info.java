/** Rockstar's front end. */
@NullMarked
package dev.patois.syntax.rockstar;

import org.jspecify.annotations.NullMarked;
