package dev.patois.syntax;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.source.Diagnostic;
import dev.patois.source.Fault;
import dev.patois.source.Kind;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;

/** One reading of one source: the errors found so far, and the tokens behind them. */
public final class Parse {
  /** The most grammar rules, or nodes of the tree, that one level of nesting takes. */
  private static final int DEPTH_PER_LEVEL = 4;

  private static final int MOST_ERRORS = 100;

  /** Quoted code is read again at each level: so many times the source, and this much a level. */
  private static final long READINGS = 8;

  private static final long REREAD_PER_LEVEL = 1 << 15;

  private record Tokens(Source source, CommonTokenStream stream, Vocabulary names) {}

  private final Source source;
  private final int maxNesting;
  private final TreeMap<Integer, Diagnostic> errors = new TreeMap<>();
  private final List<Tokens> tokens = new ArrayList<>(1);
  private int depth;
  private long charactersRead;

  public Parse(Source source, int maxNesting) {
    this.source = source;
    this.maxNesting = maxNesting;
  }

  public Source source() {
    return source;
  }

  /** Notes a syntax error. A second one at the same place is an echo of the first. */
  public void error(Span span, String message) {
    error(new Diagnostic(Kind.SYNTAX, span, message));
  }

  /** The same, for an error that may have a cure. */
  public void error(Diagnostic mistake) {
    errors.putIfAbsent(mistake.span().start(), mistake);
  }

  /**
   * Lowers a part of the source. If that throws a syntax fault, notes it and answers a stand-in.
   */
  public Node attempt(Span span, Supplier<Node> lowering) {
    try {
      return lowering.get();
    } catch (Fault fault) {
      if (fault.kind() != Kind.SYNTAX) {
        throw fault;
      }
      error(fault.diagnostic(span));
      return Node.Block.of(span);
    }
  }

  /** The errors in the order of their places. */
  public List<Diagnostic> errors() {
    return List.copyOf(errors.values());
  }

  public boolean hasErrorBefore(Span span) {
    return !errors.isEmpty() && errors.firstKey() < span.start();
  }

  boolean isHopeless() {
    return errors.size() >= MOST_ERRORS;
  }

  /** Goes one rule deeper. {@link #leave} must follow, even if this fails. */
  boolean enter() {
    return ++depth <= maxDepth();
  }

  void leave() {
    depth--;
  }

  /** Lowers text that stands inside other text, such as quoted code, one level deeper. */
  public Node nested(Span span, Supplier<Node> lowering) {
    depth += DEPTH_PER_LEVEL - 1;
    try {
      if (depth > maxDepth()) {
        throw tooDeep(span);
      }
      return lowering.get();
    } finally {
      depth -= DEPTH_PER_LEVEL - 1;
    }
  }

  /** Fails if blocks that the front end nests itself have gone too deep. */
  public void checkNesting(int levels, Span span) {
    if (levels > maxNesting) {
      throw tooDeep(span);
    }
  }

  /**
   * Fails if a tree is too deep to evaluate. A grammar may read flat what lowers to a deep tree.
   */
  public void checkDepth(Node root) {
    List<Node> level = mayNestTooDeeply() ? List.of(root) : List.of();
    for (long count = 0; !level.isEmpty(); count++) {
      if (count > maxDepth() + maxNesting) {
        throw tooDeep(level.get(0).span());
      }
      List<Node> below = new ArrayList<>();
      level.forEach(node -> below.addAll(Trees.children(node)));
      level = below;
    }
  }

  /** No character opens more than one level, so a short source needs no watching. */
  boolean mayNestTooDeeply() {
    return source.text().length() > maxNesting;
  }

  private long maxDepth() {
    return DEPTH_PER_LEVEL * (maxNesting + 8L);
  }

  Fault tooDeep(Span span) {
    return Fault.limit("the source nests more than " + Wording.count(maxNesting, "level") + " deep")
        .at(span);
  }

  void keepTokens(Source text, CommonTokenStream stream, Vocabulary names) {
    charactersRead += text.text().length();
    if (charactersRead > READINGS * source.text().length() + REREAD_PER_LEVEL * maxNesting) {
      throw Fault.limit("quoted code nests too deeply for its length").at(text.span(0, 0));
    }
    tokens.add(new Tokens(text, stream, names));
  }

  /** Every token of the grammar that has one fixed spelling, whether or not the source uses it. */
  public List<String> fixedTokens() {
    List<String> spellings = new ArrayList<>();
    Vocabulary names = tokens.isEmpty() ? null : tokens.get(0).names;
    for (int type = 0; names != null && type <= names.getMaxTokenType(); type++) {
      String quoted = names.getLiteralName(type);
      if (quoted != null) {
        spellings.add(quoted.substring(1, quoted.length() - 1));
      }
    }
    return spellings;
  }

  /**
   * The tokens in order, comments included. Where the text of a token was parsed again, as quoted
   * code is, the tokens of that parse stand in its place.
   */
  public List<Lexeme> lexemes() {
    TreeMap<Integer, Lexeme> byStart = new TreeMap<>();
    for (int i = tokens.size() - 1; i >= 0; i--) {
      Tokens read = tokens.get(i);
      read.stream.fill();
      for (Token token : read.stream.getTokens()) {
        Span span = Spans.of(read.source, token);
        if (token.getType() != Token.EOF && byStart.subMap(span.start(), span.end()).isEmpty()) {
          byStart.put(span.start(), new Lexeme(read.names.getSymbolicName(token.getType()), span));
        }
      }
    }
    return List.copyOf(byStart.values());
  }
}
