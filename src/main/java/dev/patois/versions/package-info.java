/**
 * Finds what another version of a language makes of a program, by comparing the two shared trees.
 * {@link dev.patois.versions.Migration} is the way in.
 */
@NullMarked
package dev.patois.versions;

import org.jspecify.annotations.NullMarked;
