package dev.patois.language.blizzard;

import dev.patois.grammar.BlizzardLexer;
import dev.patois.language.EditorFacts;
import dev.patois.language.Form;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;

/** What an editor needs to know of Blizzard. */
final class BlizzardEditing implements EditorFacts {
  @Override
  public List<Lexer> lexers() {
    return List.of(new BlizzardLexer(CharStreams.fromString("")));
  }

  @Override
  public List<Form> forms() {
    return List.of(
        Form.of(
            "int NAME = VALUE;",
            "Makes a variable that is meant for a whole number of 32 bits.",
            "int"),
        Form.of(
            "dec NAME = VALUE;",
            "Makes a variable that is meant for a number with a fraction.",
            "dec"),
        Form.of("str NAME = VALUE;", "Makes a variable that is meant for text.", "str"));
  }
}
