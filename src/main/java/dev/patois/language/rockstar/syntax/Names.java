package dev.patois.language.rockstar.syntax;

import dev.patois.ast.Node;
import dev.patois.grammar.RockstarLexer;
import dev.patois.grammar.RockstarParser.InitialContext;
import dev.patois.grammar.RockstarParser.PronounContext;
import dev.patois.grammar.RockstarParser.ProperVariableContext;
import dev.patois.grammar.RockstarParser.SimpleVariableContext;
import dev.patois.grammar.RockstarParser.VariableContext;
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
  private static final String ARGUMENTS = "arguments";

  private final Source source;
  private final Map<String, Node.Name> seen = new LinkedHashMap<>();

  Names(Source source) {
    this.source = source;
  }

  Node variable(VariableContext variable) {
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
    String joined = spelling(variable).replace(' ', '_');
    return variable instanceof ProperVariableContext
        ? joined.toUpperCase(Locale.ROOT)
        : joined.toLowerCase(Locale.ROOT);
  }

  /** Each name that has been lowered so far. */
  Collection<Node.Name> seen() {
    return seen.values();
  }

  private Node.Name name(String spelling, VariableContext variable) {
    boolean isAlias =
        spelling.equalsIgnoreCase("the world") || spelling.equalsIgnoreCase("the outside");
    Node.Name name = new Node.Name(isAlias ? ARGUMENTS : spelling, Spans.of(source, variable));
    seen.putIfAbsent(name.id().toLowerCase(Locale.ROOT), name);
    return name;
  }

  private static String spelling(VariableContext variable) {
    if (variable.start.getType() == RockstarLexer.COMMON_NAME) {
      return articleAndWord(variable.start.getText());
    }
    StringJoiner words = new StringJoiner(" ");
    for (ParseTree word : variable.children) {
      words.add(word instanceof InitialContext it ? it.start.getText() + "." : word.getText());
    }
    return words.toString();
  }

  /** A common name is one token, with spaces and perhaps comments in the middle. */
  private static String articleAndWord(String text) {
    int articleEnd = 0;
    while (Character.isLetter(text.charAt(articleEnd))) {
      articleEnd++;
    }
    int wordStart = text.length();
    while (" \t\u00A0)]}".indexOf(text.charAt(wordStart - 1)) < 0) {
      wordStart--;
    }
    return text.substring(0, articleEnd) + " " + text.substring(wordStart);
  }
}
