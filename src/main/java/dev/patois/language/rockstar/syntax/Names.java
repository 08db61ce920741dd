package dev.patois.language.rockstar.syntax;

import dev.patois.ast.Node;
import dev.patois.grammar.RockstarLexer;
import dev.patois.grammar.RockstarParser.InitialContext;
import dev.patois.grammar.RockstarParser.PronounContext;
import dev.patois.grammar.RockstarParser.ProperVariableContext;
import dev.patois.grammar.RockstarParser.SimpleVariableContext;
import dev.patois.grammar.RockstarParser.VariableContext;
import dev.patois.language.rockstar.syntax.common.Shapes;
import dev.patois.source.Source;
import dev.patois.syntax.Spans;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.antlr.v4.runtime.tree.ParseTree;

/** Lowers the kinds of variable to one spelling: its words, with single spaces between them. */
final class Names {
  static final String ARGUMENTS = "arguments";

  private final Source source;
  private final Map<String, Node.Name> seen = new LinkedHashMap<>();
  private boolean hasPronouns;

  Names(Source source) {
    this.source = source;
  }

  /** Whether any has been lowered so far. */
  boolean hasPronouns() {
    return hasPronouns;
  }

  Node variable(VariableContext variable) {
    hasPronouns |= variable instanceof PronounContext;
    return variable instanceof PronounContext
        ? new Node.Pronoun(Spans.of(source, variable))
        : name(variable);
  }

  /** {@code for every cat} sets {@code the cat}. */
  Node loopVariable(VariableContext variable, boolean addsArticle) {
    return addsArticle && variable instanceof SimpleVariableContext
        ? name("the " + variable.getText(), variable)
        : variable(variable);
  }

  Node.Name name(VariableContext variable) {
    return name(spelling(variable), variable);
  }

  /** The name that a function prints under. */
  String label(VariableContext variable) {
    return Shapes.label(spelling(variable), variable instanceof ProperVariableContext);
  }

  /** Each name that has been lowered so far. */
  Collection<Node.Name> seen() {
    return seen.values();
  }

  private Node.Name name(String spelling, VariableContext variable) {
    boolean isAlias =
        spelling.equalsIgnoreCase("the world") || spelling.equalsIgnoreCase("the outside");
    Node.Name name =
        new Node.Name(isAlias ? ARGUMENTS : Spans.name(spelling), Spans.of(source, variable));
    seen.putIfAbsent(name.id().toLowerCase(Locale.ROOT), name);
    return name;
  }

  private static String spelling(VariableContext variable) {
    if (variable.start.getType() == RockstarLexer.COMMON_NAME) {
      return Shapes.articleAndWord(variable.start.getText());
    }
    StringJoiner words = new StringJoiner(" ");
    for (ParseTree word : variable.children) {
      words.add(word instanceof InitialContext it ? it.start.getText() + "." : word.getText());
    }
    return words.toString();
  }
}
