/** A command's streams, its error reports and its exit status. */
@NullMarked
package dev.patois.cli.console;

import org.jspecify.annotations.NullMarked;
