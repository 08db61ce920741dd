/** The edge of the engine: files, threads, class loading and bytecode, as a JVM has them. */
@NullMarked
package dev.patois.jvm;

import org.jspecify.annotations.NullMarked;
