package dev.patois.language;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /**
   * A literal for a string, a number or a boolean. A {@code BigDecimal} or a {@code Double} is
   * written with a point, even if it is whole.
   *
   * @throws IllegalArgumentException if the language cannot spell this value
   */
  default String literal(@Nullable Object value) {
    if (value instanceof String text) {
      return string(text);
    }
    if (value instanceof BigDecimal || value instanceof Double) {
      BigDecimal number = new BigDecimal(value.toString()).stripTrailingZeros();
      // No language has a number that takes more digits than this.
      if (Math.abs(number.scale()) <= 400) {
        return number.setScale(Math.max(1, number.scale())).toPlainString();
      }
    } else if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    throw new IllegalArgumentException("this language has no literal for the value");
  }

  /**
   * A statement that makes a variable. The value is what a suite's {@code vars} can hold.
   *
   * @throws IllegalArgumentException if the language cannot spell this value
   */
  default String assign(String name, @Nullable Object value) {
    return name + " = " + literal(value);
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

  /** The source of some statements, as a file that any implementation of the language runs. */
  default String script(String statements) {
    return statements;
  }

  /** What the probe should write in this language. */
  default Samples samples() {
    return new Samples() {};
  }
}
