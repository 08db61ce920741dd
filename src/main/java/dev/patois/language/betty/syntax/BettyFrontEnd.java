package dev.patois.language.betty.syntax;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.grammar.BettyParser;
import dev.patois.grammar.BettyParser.FormulaContext;
import dev.patois.grammar.BettyParser.ProgramContext;
import dev.patois.source.Span;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.Parse;
import java.util.List;

/** Lowers Betty to the shared tree: first its globals, then its root functions, then its main. */
public final class BettyFrontEnd implements FrontEnd {
  private final BettyGrammar grammar = new BettyGrammar();

  @Override
  public String name() {
    return "betty";
  }

  @Override
  public Program program(Parse parse) {
    return root(parse).program(true);
  }

  @Override
  public Program input(Parse parse) {
    return root(parse).program(false);
  }

  private Root root(Parse parse) {
    Root root = new Root(parse);
    for (ProgramContext tree : grammar.all(parse, parse.source(), BettyParser::program)) {
      tree.item().forEach(root::add);
    }
    return root;
  }

  @Override
  public Node formula(Parse parse) {
    FormulaContext tree = grammar.one(parse, parse.source(), BettyParser::formula);
    Span start = parse.source().span(0, 0);
    if (tree == null) {
      return Node.Block.of(start);
    }
    BettyExpressions expressions = new BettyExpressions(parse);
    Node value = parse.attempt(start, () -> expressions.lower(tree.expression()));
    // Its variables are locals, but only a function could tell them from globals.
    return expressions.madeFunction() ? new Node.Block(List.of(value), true, value.span()) : value;
  }
}
