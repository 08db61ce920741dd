/** The limits of a run, and what holds the run to them. */
@NullMarked
package dev.patois.runtime.meter;

import org.jspecify.annotations.NullMarked;
