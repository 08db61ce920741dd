/** Whole classes. Each takes the place of the JDK class that has its name without the prefix. */
@NullMarked
package dev.patois.playground.shim.jdk;

import org.jspecify.annotations.NullMarked;
