/** The stage before a run: it turns a tree into code, with a slot for each name. */
@NullMarked
package dev.patois.runtime.resolve;

import org.jspecify.annotations.NullMarked;
