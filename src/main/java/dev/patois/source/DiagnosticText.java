package dev.patois.source;

import java.util.List;

/** Lays an error or a warning out for a terminal. */
final class DiagnosticText {
  private static final int CONTEXT = 80;
  private static final int MOST_CALLS = 12;

  private DiagnosticText() {}

  static String of(Remark remark, List<Diagnostic.CallSite> calls) {
    StringBuilder out = new StringBuilder().append(remark).append('\n');
    appendSourceLine(remark.span(), out);
    appendCalls(calls, out);
    if (remark.help() != null) {
      out.append("help: ").append(remark.help()).append('\n');
    }
    return out.toString();
  }

  private static void appendSourceLine(Span span, StringBuilder out) {
    int[] line = span.source().line(span.line()).codePoints().toArray();
    int caret = Math.min(span.column() - 1, line.length);
    int from = Math.max(0, caret - CONTEXT);
    int to = Math.min(line.length, caret + CONTEXT);
    StringBuilder margin = new StringBuilder(from > 0 ? "     " : "  ");
    out.append(from > 0 ? "  ..." : "  ");
    for (int i = from; i < to; i++) {
      int character = line[i];
      boolean unprintable = character != '\t' && Character.isISOControl(character);
      out.appendCodePoint(unprintable ? '\uFFFD' : character);
      if (i < caret) {
        margin.append(character == '\t' ? "\t" : " ".repeat(Wording.width(character)));
      }
    }
    out.append(to < line.length ? "...\n" : "\n").append(margin).append("^\n");
  }

  /** A recursion shows as one line with a count, and a long chain is cut short. */
  private static void appendCalls(List<Diagnostic.CallSite> calls, StringBuilder out) {
    int next = 0;
    for (int shown = 0; shown < MOST_CALLS && next < calls.size(); shown++) {
      Diagnostic.CallSite call = calls.get(next);
      int first = next;
      while (next < calls.size() && calls.get(next).equals(call)) {
        next++;
      }
      out.append("  in ").append(call.function()).append(", called at ").append(call.span());
      out.append(next - first > 1 ? " (" + (next - first) + " times)\n" : "\n");
    }
    if (next < calls.size()) {
      out.append("  and ").append(Wording.count(calls.size() - next, "more call")).append('\n');
    }
  }
}
