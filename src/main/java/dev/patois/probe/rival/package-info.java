/** Runs inputs on the side that is compared: a dialect, a harness or a command. */
@NullMarked
package dev.patois.probe.rival;

import org.jspecify.annotations.NullMarked;
