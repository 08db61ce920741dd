package dev.patois.language.rockstar;

import dev.patois.ast.Node;
import dev.patois.grammar.RockstarLexer;
import dev.patois.language.EditorFacts;
import dev.patois.language.Form;
import dev.patois.language.Role;
import dev.patois.semantics.Signature;
import dev.patois.syntax.Lexeme;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** What an editor needs to know of Rockstar. Version 1 overrides what differs there. */
class RockstarEditing implements EditorFacts {
  private static final String ARGUMENTS = "arguments";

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

  @Override
  public List<Form> forms() {
    return RockstarForms.VERSION_2;
  }

  @Override
  public Map<String, Role> words() {
    return Map.of(ARGUMENTS, Role.VARIABLE);
  }

  @Override
  public String usage(Signature function) {
    return function.parameters().isEmpty()
        ? "call " + function.name()
        : function.name() + " taking " + String.join(", ", function.parameters());
  }

  @Override
  public boolean opensArguments(Lexeme token) {
    return "TAKING".equals(token.type()) || "WITH".equals(token.type());
  }

  @Override
  public boolean separatesArguments(Lexeme token) {
    return "COMMA".equals(token.type()) || "AMPERSAND".equals(token.type());
  }

  @Override
  public @Nullable String renameObstacle(String name, Node program) {
    return words().containsKey(name.toLowerCase(Locale.ROOT))
        ? "it holds the program's arguments"
        : null;
  }
}
