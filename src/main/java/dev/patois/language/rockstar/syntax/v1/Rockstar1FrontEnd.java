package dev.patois.language.rockstar.syntax.v1;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.grammar.Rockstar1Parser;
import dev.patois.grammar.Rockstar1Parser.FormulaContext;
import dev.patois.grammar.Rockstar1Parser.ProgramContext;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.Parse;

/** Lowers Rockstar 1 to the shared tree. */
public final class Rockstar1FrontEnd implements FrontEnd {
  private final Rockstar1Grammar grammar = new Rockstar1Grammar();

  @Override
  public String name() {
    return "rockstar-1";
  }

  @Override
  public Program program(Parse parse) {
    return read(parse, false);
  }

  @Override
  public Program input(Parse parse) {
    return read(parse, true);
  }

  private Program read(Parse parse, boolean moreMayFollow) {
    Rockstar1Statements statements = new Rockstar1Statements(parse.source());
    CountedBlocks blocks = new CountedBlocks(parse, statements);
    for (ProgramContext tree : grammar.all(parse, parse.source(), Rockstar1Parser::program)) {
      tree.line().forEach(blocks::add);
    }
    Node body = blocks.finish();
    if (moreMayFollow || statements.expressions().hasPronouns()) {
      body = Subjects.protect(body, moreMayFollow);
    }
    return new Program(body, Program.Result.NOTHING);
  }

  @Override
  public Node formula(Parse parse) {
    FormulaContext tree = grammar.one(parse, parse.source(), Rockstar1Parser::formula);
    Rockstar1Expressions expressions = new Rockstar1Expressions(parse.source());
    return tree == null
        ? Node.Block.of(parse.source().span(0, 0))
        : parse.attempt(expressions.span(tree), () -> expressions.flattened(tree.expression()));
  }
}
