package dev.patois.semantics;

import static dev.patois.ast.UnaryOp.PLUS;
import static dev.patois.value.Type.ANY;
import static dev.patois.value.Type.BOOLEAN;
import static dev.patois.value.Type.DOUBLE;
import static dev.patois.value.Type.FUNCTION;
import static dev.patois.value.Type.LIST;

import dev.patois.ast.Node;
import dev.patois.value.BooleanValue;
import dev.patois.value.CharValue;
import dev.patois.value.DoubleValue;
import dev.patois.value.MysteriousValue;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;

/** What holds unless a module says otherwise. It comes after every list of modules. */
final class Defaults {
  static final String NAME = "default";

  void define(Rules rules) {
    rules.wholeNumbers(DOUBLE, digits -> new DoubleValue(Double.parseDouble(digits)));
    rules.fractions(DOUBLE, digits -> new DoubleValue(Double.parseDouble(digits)));
    rules.literal(Node.Literal.Form.STRING, StringValue::of);
    rules.literal(Node.Literal.Form.VERBATIM, StringValue::of);
    rules.literal(Node.Literal.Form.CHAR, text -> new CharValue(text.charAt(0)));
    rules.literal(Node.Literal.Form.BOOLEAN, text -> BooleanValue.of(text.equals("true")));
    rules.literal(Node.Literal.Form.NULL, text -> NullValue.NULL);
    rules.literal(Node.Literal.Form.MYSTERIOUS, text -> MysteriousValue.MYSTERIOUS);
    rules.truth(BOOLEAN, Shortcut.SAME);
    rules.unary(PLUS, ANY, (operand, context) -> operand);
    rules.text(FUNCTION, (function, context) -> "<function>");
    rules.text(LIST, (list, context) -> NestedText.bracketed(list, context::text, context));
  }
}
