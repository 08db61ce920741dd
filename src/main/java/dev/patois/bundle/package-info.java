/** The one place that lists the bundled languages. */
@NullMarked
package dev.patois.bundle;

import org.jspecify.annotations.NullMarked;
