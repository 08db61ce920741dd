/** Betty's front end. */
@NullMarked
package dev.patois.syntax.betty;

import org.jspecify.annotations.NullMarked;
