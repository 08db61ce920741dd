package dev.patois.language.rockstar;

import dev.patois.grammar.Rockstar1Lexer;
import dev.patois.language.Form;
import dev.patois.language.Role;
import dev.patois.syntax.Lexeme;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** What an editor needs to know of Rockstar 1. */
final class Rockstar1Editing extends RockstarEditing {
  @Override
  public List<Lexer> lexers() {
    return List.of(new Rockstar1Lexer(CharStreams.fromString("")));
  }

  @Override
  public @Nullable Role roleOf(String tokenType) {
    return switch (tokenType) {
      case "SCRIPT_COMMENT" -> Role.COMMENT;
      case "POETIC_NUMBER" -> Role.NUMBER;
      case "BREAK", "CONTINUE", "TAKE_IT" -> Role.KEYWORD;
      default -> super.roleOf(tokenType);
    };
  }

  @Override
  public List<Form> forms() {
    return RockstarForms.VERSION_1;
  }

  @Override
  public boolean separatesArguments(Lexeme token) {
    return super.separatesArguments(token) || "QUOTED_N".equals(token.type());
  }

  @Override
  public Map<String, Role> words() {
    return Map.of();
  }
}
