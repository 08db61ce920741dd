/** Betty's built-ins. */
@NullMarked
package dev.patois.language.betty.library;

import org.jspecify.annotations.NullMarked;
