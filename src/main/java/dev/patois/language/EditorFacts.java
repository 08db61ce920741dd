package dev.patois.language;

import dev.patois.ast.Node;
import dev.patois.semantics.Signature;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** What an editor must know of a language that the shared tree does not tell it. */
public interface EditorFacts {
  /** Hears of the names in a built-in's arguments, which the tree holds as mere text. */
  interface NameListener {
    /**
     * A name is made here. Its extent is all that belongs to it, such as an object's properties.
     */
    void define(String name, Role role, Span place, Span extent);

    void mention(String name, Role role, Span place);

    /** The built-in's arguments are in a scope of their own. */
    void openScope();

    /** A name is given a value here, which makes it unless it exists already. */
    default void store(String name, Span place) {}

    /** The object of this name has the methods that {@link #members} gives for a type. */
    default void type(String name, String type) {}
  }

  /** The language's lexers, over no text. Its keywords are read out of them. */
  default List<Lexer> lexers() {
    return List.of();
  }

  /** What a token is, by the name of its type in the grammar. Punctuation is nothing. */
  default @Nullable Role roleOf(String tokenType) {
    return switch (tokenType) {
      case "COMMENT", "LINE_COMMENT", "BLOCK_COMMENT", "UNCLOSED_COMMENT" -> Role.COMMENT;
      case "STRING", "CHAR", "UNCLOSED_STRING" -> Role.STRING;
      case "NUMBER", "INTEGER", "DECIMAL", "DOUBLE" -> Role.NUMBER;
      case "NAME", "WORD" -> Role.VARIABLE;
      case "PLUS",
          "MINUS",
          "STAR",
          "SLASH",
          "PERCENT",
          "CARET",
          "EQ",
          "NE",
          "LT",
          "LE",
          "GT",
          "GE",
          "AND",
          "OR",
          "NOT",
          "ASSIGN" ->
          Role.OPERATOR;
      default -> null;
    };
  }

  /** Words with a fixed meaning that are neither a lexer's keywords nor declared built-ins. */
  default Map<String, Role> words() {
    return Map.of();
  }

  /** Whether a user calls built-ins by their names, rather than through statements. */
  default boolean callsBuiltinsByName() {
    return true;
  }

  /** The methods of each type of object, by the type's name. */
  default Map<String, List<Signature>> members() {
    return Map.of();
  }

  /** What stands between an object and its method. */
  default String memberMark() {
    return ".";
  }

  /** Its statements, and the other constructs that keywords make. */
  default List<Form> forms() {
    return List.of();
  }

  /** How a call of a user's function is written. */
  default String usage(Signature function) {
    return function.label();
  }

  /** Whether a token can stand between a function's name and its arguments. */
  default boolean opensArguments(Lexeme token) {
    return token.span().text().equals("(");
  }

  /** Whether a token stands between two arguments. Several in a row count once. */
  default boolean separatesArguments(Lexeme token) {
    return token.span().text().equals(",");
  }

  /** Whether called code sees its caller's locals, so that any two uses of a name may meet. */
  default boolean hasDynamicScope() {
    return false;
  }

  /**
   * Why no variable can be renamed from or to a name in this program, if that is so: the language
   * gives the name a meaning, or the program may spell it in a way that no editor can follow.
   */
  default @Nullable String renameObstacle(String name, Node program) {
    return null;
  }

  /** Whether a name is only a pattern, which is filled in as the code runs. */
  default boolean isComputed(String name) {
    return false;
  }

  default void findNames(Node.Builtin call, NameListener listener) {}
}
