/**
 * Rockstar: all that Patois knows of the language is reached from {@link
 * dev.patois.language.rockstar.RockstarLanguage}.
 */
@NullMarked
package dev.patois.language.rockstar;

import org.jspecify.annotations.NullMarked;
