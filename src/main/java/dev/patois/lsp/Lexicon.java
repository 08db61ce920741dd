package dev.patois.lsp;

import dev.patois.engine.Language;
import dev.patois.grammar.BettyLexer;
import dev.patois.grammar.BlizzardLexer;
import dev.patois.grammar.PiklibLexer;
import dev.patois.grammar.PiklibObjectsLexer;
import dev.patois.grammar.RockstarLexer;
import dev.patois.syntax.Lexeme;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** All that the server knows about one language that the shared tree does not tell it. */
final class Lexicon {
  /** The grammars give the same names to the same kinds of token. */
  private static final Map<Role, String> TOKEN_TYPES =
      Map.of(
          Role.COMMENT,
          "COMMENT LINE_COMMENT BLOCK_COMMENT UNCLOSED_COMMENT UNCLOSED_TEXT TAIL_TEXT"
              + " SKIPPED_STATEMENT",
          Role.STRING,
          "STRING CHAR UNCLOSED_STRING BAD_ESCAPE BAD_CHAR POETIC_TEXT QUOTED_ARGUMENT"
              + " UNQUOTED_ARGUMENT VALUE",
          Role.NUMBER,
          "INTEGER DECIMAL DOUBLE NUMBER SIGNED_NUMBER LIKE_NUMBER HOLDS_NUMBER BARE_NUMBER",
          Role.VARIABLE,
          "NAME WORD COMMON_NAME CAPITALISED INITIAL CONDITION_WORD",
          Role.OPERATOR,
          "PLUS MINUS STAR SLASH SLASHES PERCENT CARET AT PLUS_SIGN MINUS_SIGN EQ NE LT LE GT GE"
              + " AND OR NOT ASSIGN COMPOUND_ASSIGN INCREMENT DECREMENT QUESTION ARROW DOTS"
              + " COMPARATOR");

  /** Piklib's methods belong to objects, so the rule tables do not list them. */
  private static final String PIKLIB_METHODS =
      "ABS ADD ADDAT ADDBEHAVIOUR AND ARCTAN ARCTANEX BREAK CHANGEAT CHECK CLAMP CLAMPAT"
          + " CLEAR CLONE CONTAINS COPYFILE COPYTO COSINUS CUT DEC DIV FIND GET GETCLONEINDEX"
          + " GETNAME GETSIZE GETSUMVALUE INC INSERTAT LENGTH LOAD LOADINI MAX MAXA MIN MINA MOD"
          + " MODAT MUL MULAT NOT ONE OR POWER RANDOM REMOVEALL REMOVEAT REMOVEBEHAVIOUR"
          + " REPLACEAT RESETINI REVERSEFIND RUN RUNC RUNLOOPED SAVE SAVEINI SEND SET SGN SINUS"
          + " SQRT SUB SUBAT SUM SWITCH UPPER XOR";

  private static final Map<String, Lexicon> BY_GRAMMAR = new ConcurrentHashMap<>();

  private final Map<String, Role> tokenRoles = new HashMap<>();
  private final Map<String, Role> words = new TreeMap<>();
  private final Predicate<String> isTypable;

  /**
   * @param isTypable tells the built-ins that users call by name from those that syntax lowers to
   */
  private Lexicon(Predicate<String> isTypable, Lexer... lexers) {
    this.isTypable = isTypable;
    TOKEN_TYPES.forEach((role, types) -> put(tokenRoles, types, role));
    for (Lexer lexer : lexers) {
      Keywords.of(lexer)
          .forEach(
              (type, spellings) -> {
                tokenRoles.put(type, Role.KEYWORD);
                spellings.forEach(word -> words.put(word, Role.KEYWORD));
              });
    }
  }

  static Lexicon of(Language language) {
    return BY_GRAMMAR.computeIfAbsent(language.descriptor().grammar(), Lexicon::create);
  }

  private static Lexicon create(String grammar) {
    CharStream none = CharStreams.fromString("");
    return switch (grammar) {
      case "rockstar" -> new Lexicon(name -> false, new RockstarLexer(none));
      case "betty" -> new Lexicon(name -> true, new BettyLexer(none));
      case "blizzard" -> new Lexicon(name -> true, new BlizzardLexer(none));
      case "piklib" ->
          new Lexicon(
                  name -> name.startsWith("@"), new PiklibLexer(none), new PiklibObjectsLexer(none))
              .with("@IF", Role.FUNCTION)
              .with("THIS", Role.KEYWORD)
              .with(PIKLIB_METHODS, Role.METHOD);
      default -> new Lexicon(name -> false);
    };
  }

  private Lexicon with(String names, Role role) {
    put(words, names, role);
    return this;
  }

  private static void put(Map<String, Role> table, String keys, Role role) {
    for (String key : keys.split(" ", -1)) {
      table.put(key, role);
    }
  }

  /** What a token is by its type alone. Punctuation is nothing. */
  @Nullable Role role(Lexeme lexeme) {
    return tokenRoles.get(lexeme.type());
  }

  /** The keywords, built-ins and methods that a user of the dialect can type. */
  Map<String, Role> words(Language language) {
    Map<String, Role> all = new TreeMap<>(words);
    for (String name : language.setup().semantics().builtinNames()) {
      if (isTypable.test(name)) {
        all.put(name, Role.FUNCTION);
      }
    }
    return all;
  }
}
