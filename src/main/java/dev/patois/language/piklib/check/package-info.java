/** Finds a game's mistakes without running it, across its files and by its rules of scope. */
@NullMarked
package dev.patois.language.piklib.check;

import org.jspecify.annotations.NullMarked;
