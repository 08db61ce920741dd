/** Blizzard's front end, the smallest of the four: a good one to read first. */
@NullMarked
package dev.patois.language.blizzard.syntax;

import org.jspecify.annotations.NullMarked;
