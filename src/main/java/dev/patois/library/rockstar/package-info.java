/** The built-ins that Rockstar's statements lower to. */
@NullMarked
package dev.patois.library.rockstar;

import org.jspecify.annotations.NullMarked;
