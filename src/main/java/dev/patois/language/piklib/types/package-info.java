/** The types of object that every Piklib dialect has, and the loader that makes them. */
@NullMarked
package dev.patois.language.piklib.types;

import org.jspecify.annotations.NullMarked;
