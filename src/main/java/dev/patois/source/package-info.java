/** Source text, places in it, and the errors that point at those places. Public. */
@NullMarked
package dev.patois.source;

import org.jspecify.annotations.NullMarked;
