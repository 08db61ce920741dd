package dev.patois.language;

import dev.patois.semantics.Semantics;
import dev.patois.semantics.Signature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * What {@code patois probe} should write in a language, beyond the literals, operators and calls
 * that it finds by itself. It passes over whatever a dialect's grammar refuses.
 *
 * <p>The texts are templates. {@code <value>} stands for any expression, {@code <number>} for a
 * small whole number, {@code <condition>} for a test and {@code <statement>} for a statement. One
 * letter, as in {@code <x>}, is a name, which may get a suffix to keep it apart from others.
 */
public interface Samples {
  /**
   * One kind of call or statement.
   *
   * @param topic what a difference in it is about, such as a built-in's name
   */
  record Template(String topic, String text) {}

  /** More values at which the language's rules change. */
  default List<String> values() {
    return List.of();
  }

  /** By a name's letter, the statement that goes in front of any input that uses the name. */
  default Map<String, String> definitions() {
    return Map.of();
  }

  /** Likewise, the values of names that are set as a suite's {@code vars} are. */
  default Map<String, Object> variables() {
    return Map.of();
  }

  /** Operators that are not one fixed token. Of several spellings, the usual one comes first. */
  default List<String> operators() {
    return List.of();
  }

  /** The ways in which an operator, written {@code OP}, may stand with its operands. */
  default List<String> shapes() {
    return List.of(
        "<value> OP <value>",
        "(OP <value> <value>)",
        "OP(<value>, <value>)",
        "OP <value> <value>",
        "<value> <value> OP",
        "OP<value>",
        "OP <value>",
        "(OP <value>)");
  }

  /** An operation as it is written anywhere but directly beside another operator. */
  default String enclose(String operation) {
    return operation;
  }

  /** Calls of built-ins and other expressions. None may depend on chance or on the time. */
  default List<Template> calls(Semantics semantics) {
    List<Template> calls = new ArrayList<>();
    for (Signature signature : semantics.signatures().values()) {
      for (List<String> arguments : argumentsFor(signature)) {
        String text = signature.name() + "(" + String.join(", ", arguments) + ")";
        calls.add(new Template(signature.name(), text));
      }
    }
    return calls;
  }

  /** Whole statements, each of which shows its effect by printing. The plainest comes first. */
  default List<Template> statements() {
    return List.of();
  }

  /** Programs that must be a whole file, and so cannot be short or share a process. */
  default List<Template> files() {
    return List.of();
  }

  /** Lists of arguments that suit a signature: the shortest, and up to two longer ones. */
  static List<List<String>> argumentsFor(Signature signature) {
    List<List<String>> lists = new ArrayList<>();
    int most = Math.min(signature.most(), signature.fewest() + 2);
    for (int count = signature.fewest(); count <= most; count++) {
      lists.add(Collections.nCopies(count, "<value>"));
    }
    return lists;
  }
}
