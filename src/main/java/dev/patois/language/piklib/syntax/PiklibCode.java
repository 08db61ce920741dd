package dev.patois.language.piklib.syntax;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.grammar.PiklibLexer;
import dev.patois.grammar.PiklibParser;
import dev.patois.grammar.PiklibParser.ArgumentContext;
import dev.patois.grammar.PiklibParser.ArgumentsContext;
import dev.patois.grammar.PiklibParser.BlockContext;
import dev.patois.grammar.PiklibParser.BracketArgumentContext;
import dev.patois.grammar.PiklibParser.BracketStatementContext;
import dev.patois.grammar.PiklibParser.CallStatementContext;
import dev.patois.grammar.PiklibParser.CommentContext;
import dev.patois.grammar.PiklibParser.ExpressionContext;
import dev.patois.grammar.PiklibParser.GroupContext;
import dev.patois.grammar.PiklibParser.InstructionArgumentContext;
import dev.patois.grammar.PiklibParser.InstructionStatementContext;
import dev.patois.grammar.PiklibParser.LookupContext;
import dev.patois.grammar.PiklibParser.OperationContext;
import dev.patois.grammar.PiklibParser.PointerContext;
import dev.patois.grammar.PiklibParser.ProgramContext;
import dev.patois.grammar.PiklibParser.QuotedArgumentContext;
import dev.patois.grammar.PiklibParser.ReferenceArgumentContext;
import dev.patois.grammar.PiklibParser.ReferenceContext;
import dev.patois.grammar.PiklibParser.StatementContext;
import dev.patois.grammar.PiklibParser.StatementsContext;
import dev.patois.grammar.PiklibParser.UnquotedArgumentContext;
import dev.patois.grammar.PiklibParser.WordContext;
import dev.patois.source.Fault;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.syntax.Operations;
import dev.patois.syntax.Parse;
import dev.patois.syntax.Spans;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Lowers the statements and expressions of one piece of code. */
final class PiklibCode {
  static final String NO_UNARY_MINUS =
      "a minus sign must touch its number; there is no unary minus, so write [0-X]";

  final Parse parse;
  final Source source;

  /** Whether the block being lowered makes a local variable. */
  boolean makesLocal;

  PiklibCode(Parse parse, Source source) {
    this.parse = parse;
    this.source = source;
  }

  /**
   * Parses statements, with or without braces.
   *
   * @param asBlock whether to read them as though in braces if they have none
   */
  static Node parse(Parse parse, Source text, boolean asBlock) {
    PiklibCode code = new PiklibCode(parse, text);
    List<Node> parts = new ArrayList<>();
    for (ProgramContext tree : PiklibGrammar.CODE.all(parse, text, PiklibParser::program)) {
      BlockContext block = tree.block();
      StatementsContext statements = block == null ? tree.statements() : block.statements();
      if (statements != null) {
        parts.add(code.statements(statements, block == null && !asBlock));
      }
    }
    return parts.size() == 1 ? parts.get(0) : new Node.Block(parts, false, Pieces.whole(text));
  }

  /** Code that can be run with arguments. It keeps its text if they must be pasted into that. */
  static Node behaviour(Parse parse, Source text) {
    return new Node.Quote(
        parse(parse, text, false), text.text().contains("$") ? text : null, Pieces.whole(text));
  }

  Span span(ParserRuleContext rule) {
    return Spans.of(source, rule);
  }

  /** In braces the engine skips a last statement that has no semicolon, and so do we. */
  Node statements(StatementsContext list, boolean runsUnterminated) {
    boolean outerMakesLocal = makesLocal;
    makesLocal = false;
    List<Node> nodes = new ArrayList<>();
    for (StatementContext statement : list.statement()) {
      if (statement.exception == null && !(statement instanceof CommentContext)) {
        Node node = parse.attempt(span(statement), () -> statement(statement));
        if (runsUnterminated || statement.stop != list.stop) {
          nodes.add(node);
        }
      }
    }
    Span span = span(list);
    Node block = new Node.Block(nodes, false, span);
    Node scoped =
        makesLocal ? Node.Builtin.of("scope", span, new Node.Quote(block, null, span)) : block;
    makesLocal = outerMakesLocal;
    return scoped;
  }

  private Node statement(StatementContext statement) {
    if (statement instanceof InstructionStatementContext it) {
      return new InstructionForms(this, it.instruction()).lower();
    } else if (statement instanceof BracketStatementContext it) {
      return expression(it.bracket().expression());
    }
    ReferenceContext reference = ((CallStatementContext) statement).reference();
    if (reference.method == null && !reference.getText().contains("$")) {
      throw Fault.syntax("expected '^' and a method after " + Wording.quote(reference.getText()));
    }
    return reference(reference);
  }

  Node expression(ExpressionContext expression) {
    if (expression instanceof OperationContext) {
      return Operations.chain(expression, source, PiklibCode::split, this::expression);
    } else if (expression instanceof GroupContext it) {
      return expression(it.bracket().expression());
    } else if (expression instanceof LookupContext it) {
      return reference(it.reference());
    }
    String text = Pieces.unquoted(Pieces.unquoted(expression.getText()));
    return Words.string(text, span(expression));
  }

  private static Operations.@Nullable Step<ExpressionContext> split(ExpressionContext expression) {
    if (!(expression instanceof OperationContext it)) {
      return null;
    }
    BinaryOp op =
        it.op.getType() == PiklibLexer.AT ? BinaryOp.DIVIDE : BinaryOp.of(it.op.getText());
    return new Operations.Step<>(it.left, op, it.op, it.right);
  }

  Node reference(ReferenceContext reference) {
    Span span = span(reference);
    PointerContext pointer = reference.pointer();
    if (reference.method == null) {
      return pointer == null
          ? Words.classify(word(reference.target), span)
          : Node.Builtin.of("follow", span, pointedName(pointer));
    }
    Node method = Node.Literal.verbatim(word(reference.method), span(reference.method));
    List<Node> values = new ArrayList<>();
    arguments(reference.arguments()).forEach(argument -> values.add(value(argument)));
    if (pointer != null) {
      // The arguments wait, since a call through an empty pointer does not evaluate them.
      Node later = new Node.Quote(new Node.ListOf(values, span), null, span);
      return Node.Builtin.of("call through", span, pointedName(pointer), method, later);
    }
    Node target = Node.Literal.verbatim(word(reference.target), span(reference.target));
    values.addAll(0, List.of(target, method));
    return new Node.Builtin("call", values, span);
  }

  private Node pointedName(PointerContext pointer) {
    return pointer.word() == null
        ? expression(pointer.bracket().expression())
        : Words.classify(word(pointer.word()), span(pointer.word()));
  }

  String word(WordContext word) {
    String body = word.body.getText();
    if (word.sign == null) {
      return body;
    }
    if (!Spans.touch(word.sign, word.body) || "0123456789.$".indexOf(body.charAt(0)) < 0) {
      throw Fault.syntax(NO_UNARY_MINUS).at(span(word));
    }
    return "-" + body;
  }

  static List<ArgumentContext> arguments(@Nullable ArgumentsContext list) {
    return list == null ? List.of() : list.argument();
  }

  /** What stands inside a quoted argument. */
  Source content(ArgumentContext quoted) {
    return Pieces.inQuotes(Pieces.of(source, quoted.start, quoted.stop));
  }

  /** The text of an unquoted argument, less one leading ampersand. */
  static String unquoted(ArgumentContext argument) {
    String text = argument.getText();
    return text.startsWith("&") ? text.substring(1) : text;
  }

  /** An argument that is used as a value. */
  Node value(ArgumentContext argument) {
    Span span = span(argument);
    if (argument instanceof QuotedArgumentContext) {
      return Words.string(Pieces.unquoted(content(argument).text()), span);
    } else if (argument instanceof UnquotedArgumentContext) {
      return Words.classify(unquoted(argument), span);
    } else if (argument instanceof ReferenceArgumentContext it) {
      return reference(it.reference());
    } else if (argument instanceof BracketArgumentContext it) {
      return expression(it.bracket().expression());
    } else if (argument instanceof InstructionArgumentContext it) {
      return new InstructionForms(this, it.instruction()).lower();
    }
    throw Fault.syntax("a block can stand only where an instruction takes code").at(span);
  }
}
