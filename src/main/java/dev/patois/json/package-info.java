/** JSON as a tree that knows its places, so that a wrong file gets an exact error. Internal. */
@NullMarked
package dev.patois.json;

import org.jspecify.annotations.NullMarked;
