/** Fits the grammars' names to the language that ANTLR is to generate. */
@NullMarked
package dev.patois.export;

import org.jspecify.annotations.NullMarked;
