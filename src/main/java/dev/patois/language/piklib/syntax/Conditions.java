package dev.patois.language.piklib.syntax;

import dev.patois.ast.Node;
import dev.patois.grammar.PiklibParser;
import dev.patois.grammar.PiklibParser.AllContext;
import dev.patois.grammar.PiklibParser.ConditionContext;
import dev.patois.grammar.PiklibParser.ContentContext;
import dev.patois.grammar.PiklibParser.TestContext;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.Parse;
import dev.patois.syntax.Spans;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;

/** Lowers the quoted conditions and operands that instructions read again. */
final class Conditions {
  private final Parse parse;
  private final Source text;

  Conditions(Parse parse, Source text) {
    this.parse = parse;
    this.text = text;
  }

  /** The value of a quoted operand's content. */
  static Node operand(Parse parse, Source content) {
    Source text = Pieces.trimmed(content);
    Span span = Pieces.whole(text);
    if (text.text().startsWith("\"")) {
      return Words.string(Pieces.unquoted(Pieces.inQuotes(text).text()), span);
    }
    if (!Words.startsCode(text.text())) {
      return Words.classify(text.text(), span);
    }
    return parse.nested(
        span,
        () -> {
          ContentContext tree = PiklibGrammar.CODE.one(parse, text, PiklibParser::content);
          PiklibCode code = new PiklibCode(parse, text);
          if (tree == null) {
            return Node.Block.of(span);
          }
          return tree.bracket() == null
              ? code.reference(tree.reference())
              : code.expression(tree.bracket().expression());
        });
  }

  Node lower() {
    Span span = Pieces.whole(text);
    ConditionContext tree = PiklibGrammar.CONDITION.one(parse, text, PiklibParser::condition);
    if (tree == null) {
      return Node.Block.of(span);
    }
    boolean isCompound = tree.all().size() > 1 || tree.all(0).test().size() > 1;
    List<Node> alternatives = new ArrayList<>();
    for (AllContext all : tree.all()) {
      List<Node> tests = new ArrayList<>();
      all.test().forEach(test -> tests.add(test(test, isCompound)));
      alternatives.add(
          tests.size() == 1 ? tests.get(0) : new Node.ShortCircuit(false, tests, span));
    }
    return alternatives.size() == 1
        ? alternatives.get(0)
        : new Node.ShortCircuit(true, alternatives, span);
  }

  private Node test(TestContext test, boolean isCompound) {
    Node left = side(test.left);
    if (test.op == null) {
      return isCompound ? Node.Builtin.of("must be bool", left.span(), left) : left;
    }
    Span place = Spans.of(text, test.op);
    Node comparator = Node.Literal.verbatim(test.op.getText(), place);
    return Node.Builtin.of("compare", place, left, comparator, side(test.right));
  }

  private Node side(ParserRuleContext side) {
    return side.getChildCount() == 0
        ? Node.Literal.string("", Spans.of(text, side.start))
        : operand(parse, Pieces.of(text, side.start, side.stop));
  }
}
