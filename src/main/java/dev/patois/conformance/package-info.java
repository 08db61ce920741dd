/** Runs cases on an implementation, and judges them. */
@NullMarked
package dev.patois.conformance;

import org.jspecify.annotations.NullMarked;
