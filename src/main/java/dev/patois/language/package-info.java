/** What a language offers Patois. Public. The bundled languages are in the subpackages. */
@NullMarked
package dev.patois.language;

import org.jspecify.annotations.NullMarked;
