/**
 * Betty: all that Patois knows of the language is reached from {@link
 * dev.patois.language.betty.BettyLanguage}.
 */
@NullMarked
package dev.patois.language.betty;

import org.jspecify.annotations.NullMarked;
