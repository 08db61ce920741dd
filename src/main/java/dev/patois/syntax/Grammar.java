package dev.patois.syntax;

import dev.patois.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/** Runs a generated parser: in linear time, to a bounded depth, and on past its errors. */
public abstract class Grammar<P extends Parser> {
  /** Joins the generated lexer and parser. */
  protected abstract P parser(CharStream text);

  /** Whether a rule is a statement or the like, after which parsing can go on. */
  protected boolean recoversAt(ParserRuleContext rule) {
    return false;
  }

  /** Moves past what is left of a broken statement, which began at {@code first}. */
  protected void skip(Parser parser, Token first) {
    TokenStream tokens = parser.getTokenStream();
    while (tokens.LA(1) != Token.EOF) {
      tokens.consume();
    }
  }

  /**
   * Whether the next token has no place in the list of statements that is being read. It is then
   * reported and skipped, and the list goes on.
   */
  protected boolean isStray(Parser parser) {
    return false;
  }

  /** Words an error for the user. */
  protected String explain(Mismatch mismatch) {
    return mismatch.message(List.of());
  }

  /** What to do as each rule starts, for a grammar whose parser must steer its lexer. */
  protected @Nullable Consumer<ParserRuleContext> steering(P parser) {
    return null;
  }

  /** Parses text that is one thing, such as an expression. Answers null after an error. */
  public final <T extends ParserRuleContext> @Nullable T one(
      Parse parse, Source text, Function<P, T> start) {
    P parser = start(parse, text);
    Recovery recovery = (Recovery) parser.getErrorHandler();
    T tree = start.apply(parser);
    return recovery.hasFailed() ? null : tree;
  }

  /**
   * Parses a list of statements. An error between statements ends the start rule, which then starts
   * again further on, so there may be several trees. A broken rule has its {@code exception} set.
   */
  public final <T extends ParserRuleContext> List<T> all(
      Parse parse, Source text, Function<P, T> start) {
    P parser = start(parse, text);
    TokenStream tokens = parser.getTokenStream();
    List<T> trees = new ArrayList<>();
    while (true) {
      T tree = start.apply(parser);
      trees.add(tree);
      if (tree.exception == null || parse.isHopeless()) {
        return trees;
      }
      ((Recovery) parser.getErrorHandler()).skip(parser, tokens.LT(1));
      if (tokens.LA(1) == Token.EOF) {
        return trees;
      }
      parser.setState(-1);
    }
  }

  private P start(Parse parse, Source text) {
    P parser = parser(new TextStream(text.text()));
    Predictor predictor = new Predictor(parser);
    parser.setInterpreter(predictor);
    parser.removeErrorListeners();
    parser.setErrorHandler(new Recovery(this, parse, text, predictor));
    parse.keepTokens(text, (CommonTokenStream) parser.getTokenStream(), parser.getVocabulary());
    Consumer<ParserRuleContext> steering = steering(parser);
    if (steering != null || parse.mayNestTooDeeply()) {
      parser.addParseListener(new RuleListener(parser, parse, text, steering));
    }
    return parser;
  }
}
