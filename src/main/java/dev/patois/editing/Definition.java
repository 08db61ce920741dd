package dev.patois.editing;

import dev.patois.language.Role;
import dev.patois.source.Span;
import java.util.List;

/**
 * The place where a name is introduced.
 *
 * @param place the name itself
 * @param extent the name and all that belongs to it, such as a function's body
 * @param parameters a function's
 */
public record Definition(String name, Role role, Span place, Span extent, List<String> parameters) {
  public Definition(String name, Role role, Span place, Span extent) {
    this(name, role, place, extent, List.of());
  }

  /** A definition that is no more than its name. */
  public Definition(String name, Role role, Span place) {
    this(name, role, place, place);
  }
}
