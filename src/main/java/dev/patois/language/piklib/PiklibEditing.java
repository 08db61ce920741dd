package dev.patois.language.piklib;

import dev.patois.ast.Node;
import dev.patois.grammar.PiklibLexer;
import dev.patois.grammar.PiklibObjectsLexer;
import dev.patois.language.EditorFacts;
import dev.patois.language.Role;
import dev.patois.language.piklib.library.PiklibLibrary;
import dev.patois.semantics.Signature;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** What an editor needs to know of Piklib. */
final class PiklibEditing implements EditorFacts {
  @Override
  public List<Lexer> lexers() {
    return List.of(
        new PiklibLexer(CharStreams.fromString("")),
        new PiklibObjectsLexer(CharStreams.fromString("")));
  }

  @Override
  public @Nullable Role roleOf(String tokenType) {
    return switch (tokenType) {
      case "SKIPPED_STATEMENT" -> Role.COMMENT;
      case "QUOTED_ARGUMENT", "UNQUOTED_ARGUMENT", "VALUE" -> Role.STRING;
      case "CONDITION_WORD" -> Role.VARIABLE;
      case "AT", "COMPARATOR" -> Role.OPERATOR;
      default -> EditorFacts.super.roleOf(tokenType);
    };
  }

  @Override
  public Map<String, Role> words() {
    return Map.of("THIS", Role.KEYWORD);
  }

  @Override
  public Map<String, List<Signature>> members() {
    return PiklibLibrary.methods();
  }

  @Override
  public String memberMark() {
    return "^";
  }

  @Override
  public boolean hasDynamicScope() {
    return true;
  }

  @Override
  public @Nullable String renameObstacle(String name, Node program) {
    return HiddenNames.obstacle(name, program);
  }

  @Override
  public boolean isComputed(String name) {
    return name.contains("$") || name.equalsIgnoreCase("THIS");
  }

  @Override
  public void findNames(Node.Builtin call, NameListener listener) {
    ObjectForms.visit(call, listener);
  }
}
