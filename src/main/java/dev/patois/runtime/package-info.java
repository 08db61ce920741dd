/** The one evaluator: it resolves a tree's names to slots, and runs the result within limits. */
@NullMarked
package dev.patois.runtime;

import org.jspecify.annotations.NullMarked;
