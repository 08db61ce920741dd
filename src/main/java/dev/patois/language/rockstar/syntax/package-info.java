/** The front end of Rockstar 2. */
@NullMarked
package dev.patois.language.rockstar.syntax;

import org.jspecify.annotations.NullMarked;
