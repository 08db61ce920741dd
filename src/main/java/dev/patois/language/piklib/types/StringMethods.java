package dev.patois.language.piklib.types;

import dev.patois.language.piklib.support.CodePoints;
import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.value.StringValue;
import dev.patois.value.Strings;
import dev.patois.value.Value;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The methods of STRING. Positions count code points. */
public final class StringMethods {
  static final Methods<Cell> ALL = CommonMethods.of("STRING");

  static {
    ALL.add("SET(text)", "Stores the text.", Cell::set);
    ALL.add("RESETINI()", NumberMethods.RESETINI, Cell::reset);
    ALL.add(
        "GET(index?, count?)",
        "Returns the text, or so many characters from a position: by default, one.",
        (cell, call) -> call.count() == 0 ? cell.value : range(cell, call));
    ALL.add(
        "LENGTH()",
        "Returns the number of characters.",
        (cell, call) -> call.number(text(cell, call).length()));
    ALL.add(
        "FIND(text, from?)", "Returns the first position of a text, or -1.", StringMethods::find);
    ALL.add(
        "ADD(text)",
        "Appends a text.",
        (cell, call) ->
            cell.store(
                call.context().string(cell.value).copy().append(call.text(0), call.context()),
                call.world()));
    ALL.add(
        "CUT(index, count)",
        "Keeps only a range of characters.",
        (cell, call) -> cell.store(range(cell, call), call.world()));
    ALL.add(
        "SUB(index, count)",
        "Removes a range of characters.",
        (cell, call) -> replace(cell, call, call.integer(1), ""));
    ALL.add(
        "REPLACEAT(index, count?, text)",
        "Replaces a range of characters: by default, one.",
        (cell, call) ->
            call.count() == 2
                ? replace(cell, call, 1, call.text(1))
                : replace(cell, call, call.integer(1), call.text(2)));
    ALL.add(
        "CHANGEAT(index, text)",
        "Replaces one character by a text.",
        (cell, call) ->
            call.integer(0) == text(cell, call).length()
                ? cell.value
                : replace(cell, call, 1, call.text(1)));
    ALL.add("REPLACE(old, new)", "Replaces every occurrence of a text.", StringMethods::replaceAll);
    ALL.add(
        "UPPER()",
        "Stores the text in capitals.",
        (cell, call) -> change(cell, call, text -> text.toUpperCase(Locale.ROOT)));
    ALL.add("COPYFILE(from?, to?)", "Asks the host to copy a file.", HostCalls::call);
  }

  private StringMethods() {}

  private static CodePoints text(Cell cell, Invocation call) {
    return new CodePoints(call.context().string(cell.value), call.context());
  }

  /** Stores what a function makes of the whole text. */
  public static Value change(Cell cell, Invocation call, UnaryOperator<String> change) {
    String text = call.context().text(cell.value);
    call.context().spend(text.length());
    String changed = change.apply(text);
    call.context().reserve(changed.length());
    return cell.store(StringValue.of(changed), call.world());
  }

  private static StringValue range(Cell cell, Invocation call) {
    long start = call.integer(0);
    return text(cell, call)
        .slice(start, start < 0 ? start : start + Math.max(0, call.integer(1, 1)));
  }

  private static Value find(Cell cell, Invocation call) {
    return call.number(text(cell, call).find(call.text(0), call.integer(1, 0)));
  }

  private static Value replace(Cell cell, Invocation call, int count, String replacement) {
    CodePoints text = text(cell, call);
    long start = call.integer(0);
    return start < 0 || start > text.length()
        ? cell.value
        : cell.store(text.replace(start, start + Math.max(0, count), replacement), call.world());
  }

  private static Value replaceAll(Cell cell, Invocation call) {
    String text = call.context().text(cell.value);
    String old = call.text(0);
    String replacement = call.text(1);
    StringBuilder changed = new StringBuilder();
    int kept = 0;
    while (!old.isEmpty()) {
      int found = Strings.indexOf(text, old, kept, call.context());
      if (found < 0) {
        break;
      }
      call.context().reserve((long) changed.length() + found - kept + replacement.length());
      changed.append(text, kept, found).append(replacement);
      kept = found + old.length();
    }
    String whole = changed.append(text, kept, text.length()).toString();
    return change(cell, call, unchanged -> whole);
  }
}
