package dev.patois.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an error and a warning have in common: a place, a cause and perhaps a cure. */
public sealed interface Remark permits Diagnostic, Warning {
  Span span();

  String message();

  /** The cure in words, if one is known. */
  @Nullable String help();

  /** The changes that together make the cure. There are none if it takes a person to make it. */
  List<Edit> edits();

  /** The headline, the source line with a caret under the place, and what else is known. */
  String render();
}
