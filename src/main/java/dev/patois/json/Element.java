package dev.patois.json;

import dev.patois.source.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON value as it was read. {@link Json} is the view of it that checks types. */
sealed interface Element {
  Span span();

  /** A string, a number, a boolean or null. */
  record Scalar(@Nullable Object value, Span span) implements Element {}

  record Items(List<Element> items, Span span) implements Element {}

  record Members(Map<String, Member> members, Span span) implements Element {}

  /** A value in an object, with the place of its key. */
  record Member(Span key, Element value) {}
}
