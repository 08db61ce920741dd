/**
 * Finds where two implementations of a language disagree: writes inputs, runs both sides, shrinks
 * each disagreement and groups those with one cause. It knows no language.
 */
@NullMarked
package dev.patois.probe;

import org.jspecify.annotations.NullMarked;
