/**
 * The tree that every grammar produces. Public.
 *
 * <p>Nodes are immutable data. They hold places, but no parser types and no behaviour. Statements
 * and expressions are one family, because in some languages every statement has a value.
 */
@NullMarked
package dev.patois.ast;

import org.jspecify.annotations.NullMarked;
