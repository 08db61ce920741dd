/** What the front ends of Rockstar's two versions share. */
@NullMarked
package dev.patois.language.rockstar.syntax.common;

import org.jspecify.annotations.NullMarked;
