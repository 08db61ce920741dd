/** What operators do to strings. */
@NullMarked
package dev.patois.semantics.modules.text;

import org.jspecify.annotations.NullMarked;
