/** The built-ins that Rockstar's statements lower to. */
@NullMarked
package dev.patois.language.rockstar.library;

import org.jspecify.annotations.NullMarked;
