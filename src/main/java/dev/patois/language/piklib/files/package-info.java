/** A game's files: how a name finds one, and the formats of its data. */
@NullMarked
package dev.patois.language.piklib.files;

import org.jspecify.annotations.NullMarked;
