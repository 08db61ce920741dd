/** What the front ends share: running a generated parser, and wording its errors. */
@NullMarked
package dev.patois.syntax;

import org.jspecify.annotations.NullMarked;
