package dev.patois.versions;

import dev.patois.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A statement that two versions of a language do not read alike.
 *
 * @param before how the program's own version reads it
 * @param after how the other version reads it, or why it cannot
 * @param spelling text to put in its place, which both read as {@code before} says
 * @param help what else it takes to make them agree
 */
public record Change(
    Span place,
    boolean isRejected,
    String before,
    String after,
    @Nullable String spelling,
    @Nullable String help) {

  Change helped(@Nullable String other) {
    return new Change(place, isRejected, before, after, spelling, other);
  }

  Change spelled(@Nullable String other) {
    return new Change(place, isRejected, before, after, other, help);
  }
}
