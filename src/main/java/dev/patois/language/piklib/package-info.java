/**
 * Piklib: all that Patois knows of the language is reached from {@link
 * dev.patois.language.piklib.PiklibLanguage}.
 */
@NullMarked
package dev.patois.language.piklib;

import org.jspecify.annotations.NullMarked;
