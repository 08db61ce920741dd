package dev.patois.language.rockstar;

import dev.patois.grammar.RockstarLexer;
import dev.patois.language.EditorFacts;
import dev.patois.language.Role;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** What an editor needs to know of Rockstar. */
final class RockstarEditing implements EditorFacts {
  @Override
  public List<Lexer> lexers() {
    return List.of(new RockstarLexer(CharStreams.fromString("")));
  }

  @Override
  public @Nullable Role roleOf(String tokenType) {
    return switch (tokenType) {
      case "UNCLOSED_TEXT", "TAIL_TEXT" -> Role.COMMENT;
      case "POETIC_TEXT" -> Role.STRING;
      case "SIGNED_NUMBER", "LIKE_NUMBER", "HOLDS_NUMBER", "BARE_NUMBER" -> Role.NUMBER;
      case "COMMON_NAME", "CAPITALISED", "INITIAL" -> Role.VARIABLE;
      case "AT", "PLUS_SIGN", "MINUS_SIGN" -> Role.OPERATOR;
      default -> EditorFacts.super.roleOf(tokenType);
    };
  }

  @Override
  public boolean callsBuiltinsByName() {
    return false;
  }
}
