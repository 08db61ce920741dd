/** Puts a front end, a library and modules together as a descriptor says, and runs scripts. */
@NullMarked
package dev.patois.engine;

import org.jspecify.annotations.NullMarked;
