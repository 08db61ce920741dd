/** Piklib's objects, their methods and signals, and the instructions. */
@NullMarked
package dev.patois.library.piklib;

import org.jspecify.annotations.NullMarked;
