/** The modules that ship with Patois: one behaviour a file. Use them by name. */
@NullMarked
package dev.patois.semantics.modules;

import org.jspecify.annotations.NullMarked;
