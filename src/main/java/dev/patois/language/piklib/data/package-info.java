/** The types that hold a game's data, which the other dialects leave to the host. */
@NullMarked
package dev.patois.language.piklib.data;

import org.jspecify.annotations.NullMarked;
