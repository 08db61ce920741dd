package dev.patois.semantics;

/** One behaviour, which any dialect can list. Outside jars add these through ServiceLoader. */
public interface SemanticsModule {
  /** The name used in descriptors and flags. By default, {@code ListAppend} is list-append. */
  default String name() {
    StringBuilder name = new StringBuilder();
    for (char letter : getClass().getSimpleName().toCharArray()) {
      if (Character.isUpperCase(letter) && !name.isEmpty()) {
        name.append('-');
      }
      name.append(Character.toLowerCase(letter));
    }
    return name.toString();
  }

  /** One line that says what the module does. */
  default String summary() {
    return "";
  }

  void define(Rules rules);
}
