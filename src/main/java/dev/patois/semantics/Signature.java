package dev.patois.semantics;

import java.util.List;

/**
 * The declaration of a built-in or a method. Calls, completion, hover and the docs all read it.
 *
 * @param parameters their names. One that may be left out ends in {@code ?}, and one that stands
 *     for any number of arguments in {@code ...}
 * @param summary one line that says what it does
 */
public record Signature(String name, List<String> parameters, String summary) {
  public Signature {
    parameters = List.copyOf(parameters);
  }

  public static Signature of(String name, String summary, String... parameters) {
    return new Signature(name, List.of(parameters), summary);
  }

  /** The least number of arguments. */
  public int fewest() {
    int count = 0;
    for (String parameter : parameters) {
      count += parameter.endsWith("?") || parameter.endsWith("...") ? 0 : 1;
    }
    return count;
  }

  /** The greatest number of arguments. */
  public int most() {
    boolean isOpen = !parameters.isEmpty() && parameters.get(parameters.size() - 1).endsWith("...");
    return isOpen ? Integer.MAX_VALUE : parameters.size();
  }

  /** Such as {@code pow(base, exponent)}. */
  public String label() {
    return name + "(" + String.join(", ", parameters) + ")";
  }
}
