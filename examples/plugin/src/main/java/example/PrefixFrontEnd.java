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
    Source source = parse.source();
    PrefixParser.ProgramContext tree = grammar.one(parse, source, PrefixParser::program);
    List<Node> terms = tree == null ? List.of() : lower(tree.term(), source);
    Span whole = source.span(0, source.text().length());
    return terms.size() == 1
        ? new Program(terms.get(0), Program.Result.EXPRESSION)
        : new Program(new Node.Block(terms, false, whole), Program.Result.LAST_STATEMENT);
  }

  @Override
  public Node formula(Parse parse) {
    Source source = parse.source();
    PrefixParser.FormulaContext tree = grammar.one(parse, source, PrefixParser::formula);
    return tree == null ? Node.Block.of(source.span(0, 0)) : lower(tree.term(), source);
  }

  private static List<Node> lower(List<PrefixParser.TermContext> terms, Source source) {
    return terms.stream().map(term -> lower(term, source)).toList();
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
    } else if (term instanceof PrefixParser.CallContext call) {
      return new Node.Builtin(call.name.getText(), lower(call.arguments, source), span);
    } else if (term instanceof PrefixParser.NumberContext) {
      return Node.Literal.number(term.getText(), span);
    } else if (term instanceof PrefixParser.TextContext) {
      return Node.Literal.string(Spans.unquoted(term.getText()), span);
    }
    return new Node.Name(term.getText(), span);
  }
}
