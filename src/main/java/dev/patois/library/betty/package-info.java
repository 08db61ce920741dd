/** Betty's built-ins. */
@NullMarked
package dev.patois.library.betty;

import org.jspecify.annotations.NullMarked;
