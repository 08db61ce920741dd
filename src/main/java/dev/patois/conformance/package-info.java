/** Reads suites, runs their cases on an implementation, and reports what happened. */
@NullMarked
package dev.patois.conformance;

import org.jspecify.annotations.NullMarked;
