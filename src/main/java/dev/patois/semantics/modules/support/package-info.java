/** Helpers that several modules share. None is a module. */
@NullMarked
package dev.patois.semantics.modules.support;

import org.jspecify.annotations.NullMarked;
