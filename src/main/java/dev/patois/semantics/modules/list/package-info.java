/** Adding to, indexing, copying and looping over lists. */
@NullMarked
package dev.patois.semantics.modules.list;

import org.jspecify.annotations.NullMarked;
