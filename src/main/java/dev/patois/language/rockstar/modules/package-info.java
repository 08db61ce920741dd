/** The value rules of Rockstar 1, which are mostly JavaScript's. Any dialect can list them. */
@NullMarked
package dev.patois.language.rockstar.modules;

import org.jspecify.annotations.NullMarked;
