package dev.patois.semantics.modules.list;

import static dev.patois.ast.BinaryOp.INDEX;
import static dev.patois.value.Type.LIST;
import static dev.patois.value.Type.NUMBER;
import static dev.patois.value.Type.STRING;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Fault;
import dev.patois.value.CharValue;
import dev.patois.value.NumberValue;

public final class CheckedIndexing implements SemanticsModule {
  @Override
  public String summary() {
    return "A list or a string takes a whole index within its length. Only a list can be written.";
  }

  @Override
  public void define(Rules rules) {
    rules.binary(INDEX, LIST, NUMBER, (list, index) -> list.get(checked(index, list.size())));
    rules.binary(
        INDEX,
        STRING,
        NUMBER,
        (text, index) -> new CharValue(text.charAt(checked(index, text.length()))));
    rules.write(
        LIST,
        NUMBER,
        (list, index, element, context) -> {
          list.set(checked(index, list.size()), element);
          return list;
        });
  }

  private static int checked(NumberValue index, int length) {
    double exact = index.toDouble();
    int place = (int) exact;
    if (place != exact || place < 0 || place >= length) {
      throw refused(index, length);
    }
    return place;
  }

  private static Fault refused(NumberValue index, int length) {
    String reason =
        index.isWhole() ? "is out of range: the length is " + length : "is not a whole number";
    return Fault.runtime("the index " + index + " " + reason);
  }
}
