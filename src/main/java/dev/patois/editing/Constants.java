package dev.patois.editing;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.Role;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a document that are made of literals and operators alone. */
public final class Constants {
  private final Document document;
  private final Set<Span> keywords = new HashSet<>();
  private final Set<Integer> numerals = new HashSet<>();
  private final Set<Node> written = Collections.newSetFromMap(new IdentityHashMap<>());
  private final NavigableMap<Integer, Node.Literal> literals = new TreeMap<>();

  public Constants(Document document) {
    this.document = document;
    for (Lexeme lexeme : document.lexemes()) {
      if (document.lexicon().role(lexeme) == Role.KEYWORD) {
        keywords.add(lexeme.span());
      } else if (document.lexicon().role(lexeme) == Role.NUMBER) {
        numerals.add(lexeme.span().end());
      }
    }
    Trees.walk(
        document.tree(),
        parent -> {
          for (Node child : Trees.children(parent)) {
            if (child instanceof Node.Literal literal && isWritten(literal, parent)) {
              written.add(literal);
              literals.put(literal.span().start(), literal);
            }
          }
          return true;
        });
  }

  /** Front ends also make literals up, as for a bare return, and lend them a statement's span. */
  private boolean isWritten(Node.Literal literal, Node parent) {
    return switch (literal.form()) {
      case VERBATIM -> false;
      case NULL, MYSTERIOUS, BOOLEAN -> keywords.contains(literal.span());
      default -> parent instanceof Node.Block || !parent.span().equals(literal.span());
    };
  }

  /** The literal that a token is part of. A poetic one may have many tokens. */
  Node.@Nullable Literal literalAround(Span token) {
    Map.Entry<Integer, Node.Literal> entry = literals.floorEntry(token.start());
    return entry != null && token.end() <= entry.getValue().span().end() ? entry.getValue() : null;
  }

  /** The numbers that are written as words, in order. A literal's text holds its digits. */
  public List<Node.Literal> poeticNumbers() {
    List<Node.Literal> poetic = new ArrayList<>();
    for (Node.Literal literal : literals.values()) {
      boolean isNumber =
          literal.form() == Node.Literal.Form.WHOLE_NUMBER
              || literal.form() == Node.Literal.Form.FRACTION;
      if (isNumber && !numerals.contains(literal.span().end())) {
        poetic.add(literal);
      }
    }
    return poetic;
  }

  /** The largest constant expression that a cursor touches. */
  public @Nullable Node at(int offset) {
    List<Node> found = new ArrayList<>();
    Trees.walk(
        document.tree(),
        node -> {
          boolean isOperand = !(node instanceof Node.Link);
          if (isOperand && Cursors.touches(node.span(), offset) && isConstant(node)) {
            found.add(node);
          }
          return found.isEmpty();
        });
    return found.isEmpty() ? null : found.get(0);
  }

  private boolean isConstant(Node node) {
    boolean isOperator =
        node instanceof Node.Chain
            || node instanceof Node.Link
            || node instanceof Node.Unary
            || node instanceof Node.ShortCircuit
            || node instanceof Node.ListOf
            || node instanceof Node.Index;
    return isOperator
        ? Trees.children(node).stream().allMatch(this::isConstant)
        : written.contains(node);
  }
}
