/** The engine's door to the page: a request in JSON, and its reply. */
@NullMarked
package dev.patois.playground;

import org.jspecify.annotations.NullMarked;
