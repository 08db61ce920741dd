/** A JSR-223 engine for each dialect. Reach them through {@code ScriptEngineManager}. */
@NullMarked
package dev.patois.scripting;

import org.jspecify.annotations.NullMarked;
