/** The {@code patois} command: one class a subcommand, and one mixin a group of shared options. */
@NullMarked
package dev.patois.cli;

import org.jspecify.annotations.NullMarked;
