/** One class a subcommand. */
@NullMarked
package dev.patois.cli.commands;

import org.jspecify.annotations.NullMarked;
