package dev.patois.semantics.modules;

import dev.patois.semantics.SemanticsModule;
import java.util.List;

/** The modules that need no library. Each is loaded only when a dialect lists it. */
public final class StandardModules {
  public static final List<String> NAMES =
      List.of(
          "array-arithmetic",
          "array-indexing",
          "array-notation",
          "ascii-char-math",
          "bit-indexing",
          "boolean-arithmetic",
          "boolean-logic",
          "capitalised-booleans",
          "checked-double-division",
          "checked-indexing",
          "checked-int-division",
          "code-unit-string-order",
          "copied-values",
          "cp1250-string-order",
          "decimal-arithmetic",
          "double-arithmetic",
          "faulty-fraction-text",
          "five-place-text",
          "inert-strings",
          "int32-arithmetic",
          "left-operand-cast",
          "list-append",
          "list-notation",
          "live-iteration",
          "loose-equality",
          "loose-truthiness",
          "mixed-boolean-arithmetic",
          "mysterious-product",
          "mysterious-propagation",
          "mysterious-quotient",
          "null-as-text",
          "null-on-zero-divisor",
          "number-widening",
          "numeric-values",
          "occurrence-division",
          "plain-boolean-casts",
          "short-type-names",
          "snapshot-iteration",
          "spaceless-literals",
          "strict-equality",
          "string-concatenation",
          "string-indexing",
          "string-product",
          "string-repetition",
          "structural-equality",
          "suffix-removal",
          "text-before-lists",
          "text-concatenation",
          "text-equality",
          "text-order",
          "textless-none",
          "truth-by-cast",
          "upper-case-names",
          "void-calls");

  private StandardModules() {}

  /** The module of one of the {@link #NAMES}, whose class is that name in camel case. */
  public static SemanticsModule named(String name) {
    StringBuilder className = new StringBuilder(StandardModules.class.getPackageName()).append('.');
    for (String word : name.split("-", -1)) {
      className.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    try {
      return (SemanticsModule)
          Class.forName(className.toString()).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException missing) {
      throw new IllegalArgumentException("there is no standard module " + name, missing);
    }
  }
}
