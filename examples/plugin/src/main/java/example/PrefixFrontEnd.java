package example;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.Grammar;
import dev.patois.syntax.Parse;
import dev.patois.syntax.Spans;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenStream;

/** A fifth grammar. It only builds the shared tree, so every module can evaluate it. */
public final class PrefixFrontEnd implements FrontEnd {
  private final Grammar<PrefixParser> grammar =
      new Grammar<>() {
        @Override
        protected PrefixParser parser(CharStream text) {
          return new PrefixParser(new CommonTokenStream(new PrefixLexer(text)));
        }
      };

  @Override
  public String name() {
    return "prefix";
  }

  @Override
  public Program program(Parse parse) {
    return new Program(formula(parse), Program.Result.EXPRESSION);
  }

  @Override
  public Node formula(Parse parse) {
    Source source = parse.source();
    PrefixParser.FormulaContext tree = grammar.one(parse, source, PrefixParser::formula);
    return tree == null ? Node.Block.of(source.span(0, 0)) : lower(tree.term(), source);
  }

  private static Node lower(PrefixParser.TermContext term, Source source) {
    Span span = Spans.of(source, term);
    if (term instanceof PrefixParser.OperationContext operation) {
      BinaryOp op = BinaryOp.of(operation.op.getText());
      Span place = Spans.of(source, operation.op);
      List<Node.Link> links =
          operation.rest.stream()
              .map(next -> new Node.Link(op, lower(next, source), place))
              .toList();
      return new Node.Chain(lower(operation.first, source), links, span);
    } else if (term instanceof PrefixParser.NumberContext) {
      return Node.Literal.number(term.getText(), span);
    } else if (term instanceof PrefixParser.TextContext) {
      return Node.Literal.string(Spans.unquoted(term.getText()), span);
    }
    return new Node.Name(term.getText(), span);
  }
}
