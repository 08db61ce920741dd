/** The resolved nodes. Each knows how to run itself, so together they are the interpreter. */
@NullMarked
package dev.patois.runtime.code;

import org.jspecify.annotations.NullMarked;
