package dev.patois.language.blizzard;

import dev.patois.grammar.BlizzardLexer;
import dev.patois.language.EditorFacts;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;

/** What an editor needs to know of Blizzard. */
final class BlizzardEditing implements EditorFacts {
  @Override
  public List<Lexer> lexers() {
    return List.of(new BlizzardLexer(CharStreams.fromString("")));
  }
}
