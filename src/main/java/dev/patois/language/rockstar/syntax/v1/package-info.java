/** The front end of Rockstar 1. */
@NullMarked
package dev.patois.language.rockstar.syntax.v1;

import org.jspecify.annotations.NullMarked;
