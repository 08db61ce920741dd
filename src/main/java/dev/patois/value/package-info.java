/**
 * One value model for every dialect. Public.
 *
 * <p>Values only hold data. What an operator does to them, and how they are shown, is up to the
 * semantics modules.
 */
@NullMarked
package dev.patois.value;

import org.jspecify.annotations.NullMarked;
