/**
 * Blizzard: all that Patois knows of the language is reached from {@link
 * dev.patois.language.blizzard.BlizzardLanguage}.
 */
@NullMarked
package dev.patois.language.blizzard;

import org.jspecify.annotations.NullMarked;
