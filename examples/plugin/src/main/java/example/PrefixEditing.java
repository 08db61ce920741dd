package example;

import dev.patois.language.EditorFacts;
import dev.patois.language.Role;
import dev.patois.semantics.Signature;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;

/**
 * What an editor needs beyond the tree. Tokens named NUMBER, COMMENT and so on colour themselves.
 */
final class PrefixEditing implements EditorFacts {
  @Override
  public List<Lexer> lexers() {
    return List.of(new PrefixLexer(CharStreams.fromString("")));
  }

  @Override
  public Role roleOf(String tokenType) {
    return tokenType.equals("OPERATOR") ? Role.OPERATOR : EditorFacts.super.roleOf(tokenType);
  }

  @Override
  public String usage(Signature function) {
    return "(" + function.name() + " " + String.join(" ", function.parameters()) + ")";
  }
}
