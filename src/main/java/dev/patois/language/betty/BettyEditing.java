package dev.patois.language.betty;

import dev.patois.grammar.BettyLexer;
import dev.patois.language.EditorFacts;
import dev.patois.language.Role;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** What an editor needs to know of Betty. */
final class BettyEditing implements EditorFacts {
  @Override
  public List<Lexer> lexers() {
    return List.of(new BettyLexer(CharStreams.fromString("")));
  }

  @Override
  public @Nullable Role roleOf(String tokenType) {
    return switch (tokenType) {
      case "BAD_ESCAPE", "BAD_CHAR" -> Role.STRING;
      case "SLASHES", "COMPOUND_ASSIGN", "INCREMENT", "DECREMENT", "QUESTION", "ARROW", "DOTS" ->
          Role.OPERATOR;
      default -> EditorFacts.super.roleOf(tokenType);
    };
  }
}
