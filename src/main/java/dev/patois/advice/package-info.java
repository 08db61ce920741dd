/** What the languages share to explain mistakes: finding a cure, trying it, and warning. */
@NullMarked
package dev.patois.advice;

import org.jspecify.annotations.NullMarked;
