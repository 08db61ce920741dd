/** What the library builds on, none of which knows an object: pasting, jumps and casts. */
@NullMarked
package dev.patois.language.piklib.support;

import org.jspecify.annotations.NullMarked;
