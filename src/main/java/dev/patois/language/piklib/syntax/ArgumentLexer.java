package dev.patois.language.piklib.syntax;

import dev.patois.grammar.PiklibLexer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Hands over a quoted argument, an unquoted one or a {@code !} comment as one token. Their ends are
 * found by counting parentheses and ignoring quotes, which no rule of a lexer can do.
 */
final class ArgumentLexer extends PiklibLexer {
  private static final String BLANKS = " \t\r\n";

  private final String text;
  private int previous = SEMICOLON;

  ArgumentLexer(CharStream input) {
    super(input);
    this.text = input.toString();
  }

  @Override
  public Token nextToken() {
    Token token = _mode == DEFAULT_MODE ? rawToken() : null;
    token = token == null ? super.nextToken() : token;
    previous = token.getChannel() == DEFAULT_TOKEN_CHANNEL ? token.getType() : previous;
    return token;
  }

  private @Nullable Token rawToken() {
    boolean startsArgument = previous == LPAREN || previous == COMMA;
    if (!startsArgument && previous != SEMICOLON && previous != LBRACE) {
      return null;
    }
    int start = afterBlanks(_input.index());
    char first = start < text.length() ? text.charAt(start) : ')';
    if (!startsArgument) {
      return first == '!' ? token(SKIPPED_STATEMENT, start, extent(start, ";}")) : null;
    }
    if (first == '"') {
      return token(QUOTED_ARGUMENT, start, quotedExtent(start));
    }
    boolean isParsed = "{@[*,)".indexOf(first) >= 0 || startsCall(start);
    return isParsed ? null : token(UNQUOTED_ARGUMENT, start, extent(start, ",)"));
  }

  private boolean startsCall(int start) {
    int end = start;
    while (end < text.length() && Words.isWordCharacter(text.charAt(end))) {
      end++;
    }
    return end > start && text.startsWith("^", afterBlanks(end));
  }

  /** The next quote ends the argument, unless that would cut quoted code in two. */
  private int quotedExtent(int start) {
    int quote = text.indexOf('"', start + 1);
    int next = quote < 0 ? text.length() : afterBlanks(quote + 1);
    if (text.startsWith(",", next) || text.startsWith(")", next)) {
      String content = text.substring(start + 1, quote);
      boolean isOpen = content.replace(")", "").length() > content.replace("(", "").length();
      if (!isOpen || !(content.startsWith("{") || content.contains("^"))) {
        return quote + 1;
      }
    }
    return extent(start, ",)");
  }

  /** The end of the text that runs to the first of the stops outside parentheses, less blanks. */
  private int extent(int start, String stops) {
    int end = start;
    for (int depth = 0; end < text.length(); end++) {
      char next = text.charAt(end);
      if (depth == 0 && stops.indexOf(next) >= 0) {
        break;
      }
      depth += next == '(' ? 1 : next == ')' && depth > 0 ? -1 : 0;
    }
    while (BLANKS.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  private int afterBlanks(int offset) {
    int at = offset;
    while (at < text.length() && BLANKS.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  private Token token(int type, int start, int end) {
    _input.seek(end);
    return _factory.create(
        _tokenFactorySourcePair, type, null, DEFAULT_TOKEN_CHANNEL, start, end - 1, getLine(), 0);
  }
}
