/** The {@code patois} command: its way in, and what makes it start quickly. */
@NullMarked
package dev.patois.cli;

import org.jspecify.annotations.NullMarked;
