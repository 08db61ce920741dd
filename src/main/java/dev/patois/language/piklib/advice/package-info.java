/** The cures and warnings for Piklib. */
@NullMarked
package dev.patois.language.piklib.advice;

import org.jspecify.annotations.NullMarked;
