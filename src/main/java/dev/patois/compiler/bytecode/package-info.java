/** Writes and loads classes. It knows the JVM, and nothing of the code that is being compiled. */
@NullMarked
package dev.patois.compiler.bytecode;

import org.jspecify.annotations.NullMarked;
