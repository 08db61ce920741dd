/** Piklib's objects, their methods and signals, and the instructions. */
@NullMarked
package dev.patois.language.piklib.library;

import org.jspecify.annotations.NullMarked;
