package dev.patois.language.rockstar;

import dev.patois.grammar.Rockstar1Lexer;
import dev.patois.language.EditorFacts;
import dev.patois.language.Role;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** What an editor needs to know of Rockstar 1. */
final class Rockstar1Editing implements EditorFacts {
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
      default -> new RockstarEditing().roleOf(tokenType);
    };
  }

  @Override
  public boolean callsBuiltinsByName() {
    return false;
  }
}
