/** Piklib's front end. Calls and instructions lower to built-ins of Piklib's library. */
@NullMarked
package dev.patois.language.piklib.syntax;

import org.jspecify.annotations.NullMarked;
