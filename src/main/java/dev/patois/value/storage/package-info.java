/** What values are made of: machine words, and storage that copies can share. */
@NullMarked
package dev.patois.value.storage;

import org.jspecify.annotations.NullMarked;
