/** Runs cases on someone else's implementation, as a process. */
@NullMarked
package dev.patois.conformance.external;

import org.jspecify.annotations.NullMarked;
