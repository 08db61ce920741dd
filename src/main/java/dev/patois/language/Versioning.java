package dev.patois.language;

import dev.patois.ast.Node;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What tools must know of a language that has other versions, each with a grammar of its own. Two
 * of these are equal if they stand for the same version.
 */
public interface Versioning {
  /** What users call this version. */
  String title();

  /** The usual dialect of each other version, the nearest first. */
  List<String> others();

  /** Whether the others are later ones, to which {@code check --from} helps a program move. */
  boolean isSuperseded();

  /** Some text as a comment. */
  String comment(String text);

  /**
   * Plain ways to write a statement, or the header of one that has a body, the best first. They are
   * guesses: whoever asks parses them to see what they mean.
   *
   * @param variables how to write each name and pronoun
   */
  default List<String> spellings(Node statement, Function<Node, String> variables) {
    return List.of();
  }

  /** What a variable might be called instead, where another version reserves its name. */
  default List<String> otherNames(String name) {
    return List.of();
  }

  /** If the front end put this around a statement that was written, that statement. */
  default @Nullable Node wrappedBy(Node statement) {
    return null;
  }

  /** Whether pronouns stand for the same after this statement as before, whatever it stores. */
  default boolean keepsSubject(Node statement) {
    return false;
  }

  /** Whether a change stores nothing in a variable that has a value already. */
  default boolean changesInPlace(Node.Modify change) {
    return false;
  }
}
