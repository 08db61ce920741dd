package dev.patois.editing;

import dev.patois.language.Role;
import dev.patois.source.Span;

/**
 * The place where a name is introduced.
 *
 * @param place the name itself
 * @param extent the name and all that belongs to it, such as a function's body
 */
public record Definition(String name, Role role, Span place, Span extent) {
  /** A definition that is no more than its name. */
  Definition(String name, Role role, Span place) {
    this(name, role, place, place);
  }
}
