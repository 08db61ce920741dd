/** The state of a Piklib run, whatever the types of its objects: names, calls and signals. */
@NullMarked
package dev.patois.language.piklib.world;

import org.jspecify.annotations.NullMarked;
