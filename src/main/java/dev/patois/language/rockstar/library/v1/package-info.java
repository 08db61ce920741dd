/** The built-ins of Rockstar 1. They have the names of version 2's, and bodies of their own. */
@NullMarked
package dev.patois.language.rockstar.library.v1;

import org.jspecify.annotations.NullMarked;
