/** Writes the verdicts for people and for programs. */
@NullMarked
package dev.patois.conformance.report;

import org.jspecify.annotations.NullMarked;
