/** What TeaVM's JDK lacks or gets wrong. */
@NullMarked
package dev.patois.playground.shim;

import org.jspecify.annotations.NullMarked;
