/** The cures and warnings for Betty. */
@NullMarked
package dev.patois.language.betty.advice;

import org.jspecify.annotations.NullMarked;
