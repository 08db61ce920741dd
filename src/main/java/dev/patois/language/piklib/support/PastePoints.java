package dev.patois.language.piklib.support;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.semantics.Context;
import dev.patois.semantics.Semantics;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.value.IntValue;
import dev.patois.value.StringValue;
import dev.patois.value.Type;
import dev.patois.value.Value;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where the {@code $n} of some code stand, which tells when its arguments can simply be read.
 *
 * <p>The language pastes arguments as text and parses the outcome. That comes to the same as
 * reading them unless the text would change how the code parses: {@code 7} fits anywhere, {@code
 * -7} fits as an operand but not inside a name, and {@code a,b} fits nowhere.
 */
public final class PastePoints {
  /** A whole operand or argument. */
  private static final int ALONE = 1;

  /** All or part of a name or a method. */
  private static final int IN_WORD = 2;

  /** Next to a sign, where only digits keep the word one word. */
  private static final int BY_SIGN = 4;

  /** Between one pair of quotes. */
  private static final int IN_STRING = 8;

  /** Anywhere else, such as in a comment or as a whole statement. Nothing fits there. */
  private static final int ELSEWHERE = 16;

  /** What may stand in a string besides word characters, as it ends no argument and no test. */
  private static final String HARMLESS_IN_STRINGS = " -+*@%=!?#$";

  /** The built-ins whose first argument is a name that they fill in. */
  private static final Set<String> TAKE_A_NAME =
      Set.of("call", "run named", "@INT", "@DOUBLE", "@STRING", "@BOOL");

  /** For each argument, the kinds of place where it stands. */
  private final int[] places = new int[9];

  /** The arguments whose places have not been met in the tree, by offset in the file. */
  private final NavigableMap<Integer, Integer> unmet = new TreeMap<>();

  public PastePoints(Node.Quote code) {
    Source source = Objects.requireNonNull(code.text());
    String text = source.text();
    for (int at = Words.nextPlaceholder(text, 0);
        at >= 0;
        at = Words.nextPlaceholder(text, at + 2)) {
      unmet.put(source.span(at, at).start(), text.charAt(at + 1) - '1');
    }
    Trees.walk(code.body(), this::visit);
    unmet.values().forEach(index -> places[index] |= ELSEWHERE);
  }

  private boolean visit(Node node) {
    if (node instanceof Node.Block block) {
      for (Node statement : block.statements()) {
        if (isBareWord(statement)) {
          mark(statement.span(), ELSEWHERE);
        }
      }
    } else if (node instanceof Node.Name name) {
      markWord(name.id(), name.span(), name.id().length() == 2 ? ALONE : IN_WORD);
    } else if (node instanceof Node.Builtin builtin && !builtin.arguments().isEmpty()) {
      visitBuiltin(builtin.name(), builtin.arguments());
    }
    return !unmet.isEmpty();
  }

  /** Such a statement is allowed only for as long as it holds a dollar sign. */
  public static boolean isBareWord(Node statement) {
    return statement instanceof Node.Name
        || (statement instanceof Node.Builtin builtin && builtin.name().equals("follow"));
  }

  private void visitBuiltin(String name, List<Node> arguments) {
    Node first = arguments.get(0);
    if (name.equals("fill") && first instanceof Node.Literal string) {
      boolean isPlain =
          string.text().indexOf('"') < 0 && string.span().text().equals('"' + string.text() + '"');
      mark(string.span(), isPlain ? IN_STRING : IN_WORD);
    } else if (name.equals("follow") || name.equals("call through")) {
      if (first instanceof Node.Name pointer) {
        markWord(pointer.id(), pointer.span(), IN_WORD);
      }
    } else if (TAKE_A_NAME.contains(name)) {
      markName(first);
    }
    if (name.startsWith("call")) {
      markName(arguments.get(1));
    }
  }

  private void markName(Node name) {
    if (name instanceof Node.Literal word && word.form() == Node.Literal.Form.VERBATIM) {
      markWord(word.text(), word.span(), IN_WORD);
    }
  }

  /** A sign before a word, or one after what could be an exponent, may join it to a number. */
  private void markWord(String word, Span span, int place) {
    String file = span.source().text();
    boolean isBeforeSign = isOneOf("+-", file, span.end());
    boolean mayBeNumber = place != ALONE && isOneOf("0123456789.-$", word, 0);
    if ((mayBeNumber && isBeforeSign && isOneOf("eEdD", word, word.length() - 1))
        || (isOneOf("+-", file, span.start() - 1)
            && isOneOf("eEdD", file, span.start() - 2)
            && isOneOf("0123456789.", file, span.start() - 3))) {
      mark(span, ELSEWHERE);
    } else {
      mark(span, word.startsWith("-") || (mayBeNumber && isBeforeSign) ? BY_SIGN : place);
    }
  }

  private static boolean isOneOf(String characters, String text, int at) {
    return at >= 0 && at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  private void mark(Span span, int place) {
    Map<Integer, Integer> inside = unmet.subMap(span.start(), span.end());
    inside.values().forEach(index -> places[index] |= place);
    inside.clear();
  }

  /** The arguments as the code can read them, or null if they have to be pasted. */
  public Value @Nullable [] readable(Value[] given, Context context) {
    Value[] readable = given;
    for (int i = 0; i < given.length && i < places.length; i++) {
      if (places[i] != 0) {
        Value argument =
            given[i] instanceof IntValue number
                ? readable(number, places[i])
                : readable(context.string(given[i]), places[i], context);
        if (argument == null) {
          return null;
        } else if (argument != given[i]) {
          readable = readable == given ? given.clone() : readable;
          readable[i] = argument;
        }
      }
    }
    return readable;
  }

  private static @Nullable Value readable(IntValue number, int wanted) {
    int fits = number.value() < 0 ? ALONE | IN_STRING : ALONE | IN_WORD | BY_SIGN | IN_STRING;
    return (wanted & ~fits) == 0 ? number : null;
  }

  /**
   * Text that is only ever read as a literal is turned into that once, and not at every reading.
   */
  private static @Nullable Value readable(StringValue argument, int wanted, Context context) {
    String text = argument.toString();
    context.spend(text.length());
    if ((wanted & ~placesFor(text)) != 0) {
      return null;
    }
    Semantics semantics = context.semantics();
    Node.Literal.Form form = wanted == ALONE ? Words.formOf(text) : null;
    return form == null || semantics.wholeType() != Type.INT
        ? argument
        : semantics.literal(form, Words.spelling(form, text));
  }

  private static int placesFor(String text) {
    boolean isWord = !text.isEmpty();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (Character.isLetterOrDigit(next)) {
        continue;
      } else if (HARMLESS_IN_STRINGS.indexOf(next) >= 0) {
        isWord = false;
      } else if (!Words.isWordCharacter(next) || next == '|' || Character.isWhitespace(next)) {
        return 0;
      }
    }
    if (text.isEmpty() || !Words.startsNumber(text.charAt(0))) {
      return IN_STRING | (isWord ? ALONE | IN_WORD : text.isEmpty() ? ALONE : 0);
    } else if (Words.formOf(text) != null) {
      return IN_STRING | ALONE | (isWord ? IN_WORD | BY_SIGN : 0);
    }
    return IN_STRING | (isWord && !isOneOf("eEdD", text, text.length() - 1) ? ALONE | IN_WORD : 0);
  }
}
