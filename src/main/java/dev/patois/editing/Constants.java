package dev.patois.editing;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.ast.Trees;
import dev.patois.engine.Answer;
import dev.patois.language.Role;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.time.Duration;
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
  private static final Limits TIGHT =
      Limits.DEFAULT
          .withMaxSteps(100_000)
          .withMaxValueSize(10_000)
          .withTimeout(Duration.ofSeconds(2));

  private final Document document;
  private final Set<Span> keywords = new HashSet<>();
  private final Set<Node> written = Collections.newSetFromMap(new IdentityHashMap<>());
  private final NavigableMap<Integer, Node.Literal> literals = new TreeMap<>();

  public Constants(Document document) {
    this.document = document;
    for (Lexeme lexeme : document.lexemes()) {
      if (document.lexicon().role(lexeme) == Role.KEYWORD) {
        keywords.add(lexeme.span());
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
      if (isNumber && isInWords(literal.span().text())) {
        poetic.add(literal);
      }
    }
    return poetic;
  }

  /** The only letter in a numeral is that of an exponent, which follows a digit or a point. */
  private static boolean isInWords(String written) {
    for (int i = 0; i < written.length(); i++) {
      boolean followsNumeral = i > 0 && "0123456789.".indexOf(written.charAt(i - 1)) >= 0;
      if (Character.isLetter(written.charAt(i)) && !followsNumeral) {
        return true;
      }
    }
    return false;
  }

  /** A literal's value as the dialect prints it, so without the zeros that words may lead with. */
  public String textOf(Node.Literal literal) {
    try {
      return evaluate(literal).text();
    } catch (Failure outOfRange) {
      return literal.text();
    }
  }

  /** The type and value of a constant expression, or its error. */
  public String describe(Node constant) {
    try {
      Answer answer = evaluate(constant);
      return answer.exists() ? answer.type() + ": " + answer.text() : answer.type();
    } catch (Failure failure) {
      return failure.first().kind().label() + " error: " + failure.first().message();
    }
  }

  private Answer evaluate(Node constant) {
    return document
        .language()
        .compile(new Program(constant, Program.Result.EXPRESSION))
        .run(Environment.EMPTY.withLimits(TIGHT));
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
