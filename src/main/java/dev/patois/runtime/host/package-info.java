/** What the program around a run gives it: variables, streams and functions. */
@NullMarked
package dev.patois.runtime.host;

import org.jspecify.annotations.NullMarked;
