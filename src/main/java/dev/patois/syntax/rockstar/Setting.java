package dev.patois.syntax.rockstar;

/** What stands around a statement, which decides where a {@code break} goes. */
enum Setting {
  TOP_LEVEL,
  FUNCTION,
  LOOP
}
