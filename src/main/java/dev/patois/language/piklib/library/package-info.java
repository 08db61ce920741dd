/** The built-ins that Piklib's code lowers to: calls, names and the {@code @} instructions. */
@NullMarked
package dev.patois.language.piklib.library;

import org.jspecify.annotations.NullMarked;
