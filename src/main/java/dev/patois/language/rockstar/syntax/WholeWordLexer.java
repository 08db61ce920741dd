package dev.patois.language.rockstar.syntax;

import dev.patois.grammar.RockstarLexer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;

/**
 * Keeps {@code 's} and {@code 're} from taking the start of a longer word, as in {@code salt
 * n'sugar}. A lexer rule cannot look past its own end to see that.
 */
final class WholeWordLexer extends RockstarLexer {
  WholeWordLexer(CharStream text) {
    super(text);
    setInterpreter(new CommentSkipper(this));
  }

  @Override
  public Token emit() {
    // Any other spelling of `is` would have been lexed as part of the longer word.
    if (getType() == IS && continuesWord(_input.LA(1))) {
      _input.seek(_tokenStartCharIndex + 1);
      setType(LOOSE_APOSTROPHE);
    }
    return super.emit();
  }

  private static boolean continuesWord(int character) {
    int category = Character.getType(character);
    return category == Character.UPPERCASE_LETTER || category == Character.LOWERCASE_LETTER;
  }
}
