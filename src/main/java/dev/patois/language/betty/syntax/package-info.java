/** Betty's front end. */
@NullMarked
package dev.patois.language.betty.syntax;

import org.jspecify.annotations.NullMarked;
