package dev.patois.syntax;

import dev.patois.source.Source;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/** Reports an error once, gives up the statement that holds it, and goes on with the next. */
final class Recovery extends DefaultErrorStrategy {
  private final Grammar<?> grammar;
  private final Parse parse;
  private final Source text;
  private final Predictor predictor;
  private @Nullable RecognitionException reported;
  private int errorIndex;

  Recovery(Grammar<?> grammar, Parse parse, Source text, Predictor predictor) {
    this.grammar = grammar;
    this.parse = parse;
    this.text = text;
    this.predictor = predictor;
  }

  boolean hasFailed() {
    return reported != null;
  }

  @Override
  public void reportError(Parser parser, RecognitionException failure) {
    if (failure == reported) {
      return;
    }
    reported = failure;
    RecognitionException furthest = predictor.furthest(failure);
    Token found = furthest.getOffendingToken();
    errorIndex = found.getTokenIndex();
    CommonTokenStream tokens = (CommonTokenStream) parser.getTokenStream();
    Mismatch mismatch =
        new Mismatch(tokens, found, predictor.expected(furthest), parser.getVocabulary());
    parse.error(mismatch.place(text), grammar.explain(mismatch));
  }

  @Override
  public void recover(Parser parser, RecognitionException failure) {
    ParserRuleContext rule = parser.getContext();
    if (rule.getParent() == null) {
      return;
    }
    if (!grammar.recoversAt(rule) || parse.isHopeless()) {
      throw failure;
    }
    skip(parser, rule.start);
  }

  /** Skips the rest of a statement, and at least one token if it would otherwise start again. */
  void skip(Parser parser, Token first) {
    TokenStream tokens = parser.getTokenStream();
    tokens.seek(Math.max(errorIndex, tokens.index()));
    grammar.skip(parser, first);
    if (tokens.index() <= first.getTokenIndex() && tokens.LA(1) != Token.EOF) {
      tokens.consume();
    }
  }

  /** Guessing at a missing or a spare token would only bring more errors. */
  @Override
  public Token recoverInline(Parser parser) {
    throw new InputMismatchException(parser);
  }

  @Override
  public void sync(Parser parser) {
    if (grammar.isStray(parser) && !parse.isHopeless()) {
      reportError(parser, new InputMismatchException(parser));
      skip(parser, parser.getCurrentToken());
    }
  }
}
