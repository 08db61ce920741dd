/** Finds suites and reads them. */
@NullMarked
package dev.patois.conformance.suite;

import org.jspecify.annotations.NullMarked;
