/** Runs TeaVM over the engine, with the shims put in. This runs on the JVM, in the build. */
@NullMarked
package dev.patois.playground.translate;

import org.jspecify.annotations.NullMarked;
