package dev.patois.semantics;

import java.util.Locale;

/**
 * How a dialect treats names.
 *
 * @param ignoreCase whether names that differ only in case are the same name
 * @param unknown what reading a name that was never set gives
 * @param newVariables where assigning to a name that was never set puts the variable
 * @param closuresCopy whether a function keeps copies of the variables around it, not the originals
 * @param builtinsByName whether a call finds a built-in by its name, before any variable
 */
public record NamePolicy(
    boolean ignoreCase,
    Unknown unknown,
    NewVariables newVariables,
    boolean closuresCopy,
    boolean builtinsByName) {

  /** What reading an unknown name gives. */
  public enum Unknown {
    /** A runtime error. */
    ERROR,
    /** The value {@code mysterious}. */
    MYSTERIOUS,
    /** Whatever the dialect's library says. */
    LIBRARY
  }

  /** The scope that receives a new variable. */
  public enum NewVariables {
    GLOBAL,
    INNERMOST
  }

  /** The one spelling that all spellings of a name share. */
  public String fold(String name) {
    // Greek has two small forms of one capital sigma.
    return ignoreCase ? name.toLowerCase(Locale.ROOT).replace('ς', 'σ') : name;
  }
}
