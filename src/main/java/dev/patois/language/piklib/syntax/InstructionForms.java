package dev.patois.language.piklib.syntax;

import dev.patois.ast.Node;
import dev.patois.grammar.PiklibParser.ArgumentContext;
import dev.patois.grammar.PiklibParser.BlockArgumentContext;
import dev.patois.grammar.PiklibParser.InstructionContext;
import dev.patois.grammar.PiklibParser.QuotedArgumentContext;
import dev.patois.grammar.PiklibParser.UnquotedArgumentContext;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Lowers one {@code @} instruction, reading each argument in the role that it has there. */
final class InstructionForms {
  private final PiklibCode code;
  private final String name;
  private final List<ArgumentContext> arguments;
  private final Span span;

  InstructionForms(PiklibCode code, InstructionContext instruction) {
    this.code = code;
    this.name = "@" + code.word(instruction.name).toUpperCase(Locale.ROOT);
    this.arguments = PiklibCode.arguments(instruction.arguments());
    this.span = code.span(instruction);
  }

  Node lower() {
    int count = arguments.size();
    if (name.equals("@IF")) {
      return count >= 2 && count <= 5
          ? choice()
          : failure("@IF takes 2 to 5 arguments, but was given " + count);
    } else if (name.equals("@WHILE") && count == 4) {
      return Node.Builtin.of(name, span, later(comparison()), later(body(3)));
    } else if (name.equals("@WHILE")) {
      return failure("@WHILE takes 4 arguments, but was given " + count);
    }
    boolean makesLocal = List.of("@INT", "@DOUBLE", "@STRING", "@BOOL").contains(name);
    code.makesLocal |= makesLocal;
    int codeAt = name.equals("@LOOP") ? 0 : name.equals("@FOR") ? 1 : -1;
    List<Node> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (i == codeAt || arguments.get(i) instanceof BlockArgumentContext) {
        values.add(later(body(i)));
      } else if (i == 0 && (makesLocal || name.equals("@FOR"))) {
        values.add(variableName(arguments.get(i)));
      } else {
        values.add(code.value(arguments.get(i)));
      }
    }
    return new Node.Builtin(name, values, span);
  }

  private Node failure(String message) {
    return new Node.Fail(message, span);
  }

  private static Node later(Node node) {
    return new Node.Quote(node, null, node.span());
  }

  private Node choice() {
    int first = arguments.size() > 3 ? 3 : 1;
    Node test = first == 3 ? comparison() : condition(arguments.get(0));
    Node chosen = body(first);
    Node otherwise = arguments.size() > first + 1 ? body(first + 1) : null;
    Node choice = new Node.If(List.of(new Node.Branch(test, chosen, span)), otherwise, span);
    return Node.Block.of(span, choice, Node.Literal.nothing(span));
  }

  private Node condition(ArgumentContext argument) {
    return argument instanceof QuotedArgumentContext
        ? new Conditions(code.parse, code.content(argument)).lower()
        : code.value(argument);
  }

  private Node comparison() {
    Node left = operand(arguments.get(0));
    Node comparator = code.value(arguments.get(1));
    return Node.Builtin.of(
        "compare", comparator.span(), left, comparator, operand(arguments.get(2)));
  }

  private Node operand(ArgumentContext argument) {
    return argument instanceof QuotedArgumentContext
        ? Conditions.operand(code.parse, code.content(argument))
        : code.value(argument);
  }

  /** The text of an argument that is one word, quoted or not. */
  private @Nullable String word(ArgumentContext argument) {
    String text = null;
    if (argument instanceof QuotedArgumentContext) {
      text = code.content(argument).text().strip();
    } else if (argument instanceof UnquotedArgumentContext) {
      text = PiklibCode.unquoted(argument);
    }
    return text != null && Words.isWord(text) ? text : null;
  }

  private Node variableName(ArgumentContext argument) {
    String word = word(argument);
    return word == null ? code.value(argument) : Node.Literal.verbatim(word, code.span(argument));
  }

  /** An argument in the role of code. */
  private Node body(int index) {
    ArgumentContext argument = arguments.get(index);
    Span place = code.span(argument);
    String behaviour = word(argument);
    if (behaviour != null) {
      return Node.Builtin.of("run named", place, Node.Literal.verbatim(behaviour, place));
    } else if (argument instanceof BlockArgumentContext it) {
      return code.statements(it.block().statements(), false);
    } else if (argument instanceof QuotedArgumentContext) {
      return code.parse.nested(
          place, () -> PiklibCode.parse(code.parse, code.content(argument), true));
    }
    return code.value(argument);
  }
}
