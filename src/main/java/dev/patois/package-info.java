/** Evaluates Rockstar, Betty, Piklib and Blizzard from Java. Start at {@link dev.patois.Patois}. */
@NullMarked
package dev.patois;

import org.jspecify.annotations.NullMarked;
