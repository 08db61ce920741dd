package dev.patois.language.rockstar.syntax;

/** What stands around a statement, which decides where a {@code break} goes. */
enum Setting {
  TOP_LEVEL,
  FUNCTION,
  LOOP
}
