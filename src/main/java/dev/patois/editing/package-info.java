/** What an editor can know of a text, in no protocol's terms. It runs no program. */
@NullMarked
package dev.patois.editing;

import org.jspecify.annotations.NullMarked;
