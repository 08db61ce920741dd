/** Options that several subcommands share, one class a group. */
@NullMarked
package dev.patois.cli.options;

import org.jspecify.annotations.NullMarked;
