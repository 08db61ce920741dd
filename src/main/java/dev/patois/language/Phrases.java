package dev.patois.language;

import java.util.List;

/** How a language spells the few things that tools have to write in it. */
public interface Phrases {
  /**
   * A literal for a string.
   *
   * @throws IllegalArgumentException if the language cannot spell this one
   */
  default String string(String text) {
    if (text.contains("\"")) {
      throw new IllegalArgumentException("a string in this language cannot hold a quote");
    }
    return "\"" + text + "\"";
  }

  /** A statement that prints an expression's value and a line break. */
  default String print(String expression) {
    return "print(" + expression + ")";
  }

  /** A call of a method or, where there are none, of a function with the object first. */
  default String call(String object, String method, List<String> arguments) {
    return method
        + "("
        + object
        + (arguments.isEmpty() ? "" : ", ")
        + String.join(", ", arguments)
        + ")";
  }

  /** Statements as one source. Each gets a semicolon, unless it has one. */
  default String program(List<String> statements) {
    StringBuilder program = new StringBuilder();
    for (String statement : statements) {
      program.append(statement).append(statement.endsWith(";") ? "\n" : ";\n");
    }
    return program.toString();
  }
}
