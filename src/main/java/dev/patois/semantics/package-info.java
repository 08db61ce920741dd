/**
 * What a tree means. Public.
 *
 * <p>A {@link dev.patois.semantics.SemanticsModule} writes rules into {@link
 * dev.patois.semantics.Rules}. An ordered list of modules makes one {@link
 * dev.patois.semantics.Semantics}, in which the first rule for each operator and pair of types
 * wins.
 */
@NullMarked
package dev.patois.semantics;

import org.jspecify.annotations.NullMarked;
