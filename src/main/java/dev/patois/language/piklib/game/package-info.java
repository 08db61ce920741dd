/** A whole game as it runs: its scenes, classes, timers and saved data. */
@NullMarked
package dev.patois.language.piklib.game;

import org.jspecify.annotations.NullMarked;
