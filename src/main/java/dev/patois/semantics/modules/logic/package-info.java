/** Truth, equality and booleans. */
@NullMarked
package dev.patois.semantics.modules.logic;

import org.jspecify.annotations.NullMarked;
