package dev.patois.syntax;

import dev.patois.source.Span;

/** A token as the parser received it: the name of its type in the grammar, and its place. */
public record Lexeme(String type, Span span) {}
