package dev.patois.language.piklib.library;

import dev.patois.value.StringValue;
import dev.patois.value.Strings;
import dev.patois.value.Value;
import java.util.Locale;

/** The methods of STRING. Positions count code points. */
public final class StringMethods {
  static final Methods<Cell> ALL = methods();

  private StringMethods() {}

  private static Methods<Cell> methods() {
    Methods<Cell> methods = new Methods<>("STRING");
    methods.add("SET", 1, Cell::set);
    methods.add("RESETINI", 0, Cell::reset);
    methods.add(
        "GET",
        0,
        (cell, call) ->
            call.count() == 0 ? cell.value : StringValue.of(range(text(cell, call), call)));
    methods.add("LENGTH", 0, (cell, call) -> call.context().number(length(text(cell, call))));
    methods.add("FIND", 1, StringMethods::find);
    methods.add(
        "ADD",
        1,
        (cell, call) ->
            cell.store(
                call.context().string(cell.value).concat(call.text(0), call.context()),
                call.world()));
    methods.add("CUT", 2, (cell, call) -> store(cell, call, range(text(cell, call), call)));
    methods.add("SUB", 2, (cell, call) -> replace(cell, call, call.integer(1), ""));
    methods.add("REPLACEAT", 3, (cell, call) -> replace(cell, call, call.integer(1), call.text(2)));
    methods.add(
        "CHANGEAT",
        2,
        (cell, call) ->
            call.integer(0) == length(text(cell, call))
                ? cell.value
                : replace(cell, call, 1, call.text(1)));
    methods.add(
        "UPPER", 0, (cell, call) -> store(cell, call, text(cell, call).toUpperCase(Locale.ROOT)));
    methods.add("COPYFILE", 0, Cell::callHost);
    return methods;
  }

  public static String text(Cell cell, Invocation call) {
    String text = call.context().text(cell.value);
    call.context().spend(text.length());
    return text;
  }

  public static Value store(Cell cell, Invocation call, String text) {
    call.context().reserve(text.length());
    return cell.store(StringValue.of(text), call.world());
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** The offset of a position, which is first clamped to the text. */
  private static int offset(String text, long position) {
    return text.offsetByCodePoints(0, (int) Math.max(0, Math.min(position, length(text))));
  }

  private static String range(String text, Invocation call) {
    long start = call.integer(0);
    long end = start + Math.max(0, call.integer(1, 1));
    return start < 0 ? "" : text.substring(offset(text, start), offset(text, end));
  }

  private static Value find(Cell cell, Invocation call) {
    String text = text(cell, call);
    int found =
        Strings.indexOf(text, call.text(0), offset(text, call.integer(1, 0)), call.context());
    return call.context().number(found < 0 ? -1 : text.codePointCount(0, found));
  }

  private static Value replace(Cell cell, Invocation call, int count, String replacement) {
    String text = text(cell, call);
    long start = call.integer(0);
    if (start < 0 || start > length(text)) {
      return cell.value;
    }
    String rest = text.substring(offset(text, start + Math.max(0, count)));
    return store(cell, call, text.substring(0, offset(text, start)) + replacement + rest);
  }
}
