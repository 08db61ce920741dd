/** Learns what can be written in a dialect, writes it, and knows the right result of each input. */
@NullMarked
package dev.patois.probe.input;

import org.jspecify.annotations.NullMarked;
