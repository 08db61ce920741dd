/** Serves the playground's files to a browser on this machine. Internal. */
@NullMarked
package dev.patois.site;

import org.jspecify.annotations.NullMarked;
