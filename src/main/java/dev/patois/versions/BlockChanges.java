package dev.patois.versions;

import dev.patois.engine.Language;
import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Compares where blocks end, and whatever else lies between two clauses. Each gap is read with the
 * headers that are open there and little else, so a long program costs no more for each.
 */
final class BlockChanges {
  private static final int MOST_BLANK_LINES = 8;

  /** A change to try, with its words for the user. */
  private record Repair(Edit edit, String help) {}

  /** What lies between two clauses. One or both are missing at the ends of the program. */
  private record Gap(@Nullable Clause previous, @Nullable Clause next, Span text) {}

  private final WorkingCopy copy;
  private final Source source;

  BlockChanges(WorkingCopy copy) {
    this.copy = copy;
    this.source = copy.source;
  }

  void find(Consumer<Change> found) {
    List<Clause> clauses = copy.original.clauses;
    for (int i = 0; i <= clauses.size(); i++) {
      Clause previous = i == 0 ? null : clauses.get(i - 1);
      Clause next = i == clauses.size() ? null : clauses.get(i);
      int start = previous == null ? 0 : extent(previous).end();
      Gap gap =
          new Gap(
              previous,
              next,
              source.span(start, next == null ? source.text().length() : next.start()));
      if (!isPlain(gap)) {
        search(gap, found);
      }
    }
  }

  /** Whether it is one line break between statements of one block. */
  private static boolean isPlain(Gap gap) {
    return gap.previous != null
        && gap.next != null
        && gap.next.standsLike(gap.previous)
        && !gap.previous.isHeader()
        && gap.text.text().matches("\\R[ \\t]*");
  }

  /** A gap may hold several things that are rejected, each of which hides the next. */
  private void search(Gap gap, Consumer<Change> found) {
    Change change = compare(gap);
    while (change != null) {
      String help = repair(gap, change.place());
      found.accept(change.helped(help));
      change = help == null ? null : compare(gap);
    }
  }

  /** Reads a gap, with no finished statement in front of it but the last. */
  private Rendition read(Language language, Gap gap) {
    Deque<Span> stretches = new ArrayDeque<>();
    int end = gap.next == null ? gap.text.end() : extent(gap.next).end();
    for (Clause open = gap.previous; open != null; open = open.opener.parent) {
      stretches.push(source.span(open.start(), end));
      end = open.opener.start();
    }
    if (gap.previous == null) {
      stretches.push(source.span(0, end));
    }
    String body = gap.next == null ? "" : "\n" + copy.phrases().program(List.of(copy.filler()));
    return copy.read(language, copy.excerpt(List.copyOf(stretches), body));
  }

  /** How the versions part ways in a gap, if they agreed just before it. */
  private @Nullable Change compare(Gap gap) {
    Rendition own = read(copy.from, gap);
    Rendition other = read(copy.to, gap);
    Clause next = gap.next == null ? null : own.at(gap.next.start());
    if (!other.errors().isEmpty()) {
      Diagnostic error = other.errors().get(0);
      Span place = other.origin(error.span());
      boolean leadsToNext = next != null && (next.isElse || next.start() <= place.start());
      String before =
          next != null && leadsToNext ? own.gloss(next) + whereIs(next, own) : Gloss.NONE;
      return place.start() < gap.text.start()
          ? null
          : new Change(place, true, before, error.message(), null, null);
    }
    Clause previous = gap.previous == null ? null : own.at(gap.previous.start());
    boolean agreed = previous == null || compare(own, previous, other) == null;
    return next == null || !agreed ? null : compare(own, next, other);
  }

  private @Nullable Change compare(Rendition own, Clause clause, Rendition other) {
    Clause twin = other.at(clause.start());
    String before = own.gloss(clause);
    String after = twin == null ? Gloss.NONE : other.gloss(twin);
    if (twin != null && !clause.standsLike(twin)) {
      before += whereIs(clause, own);
      after += whereIs(twin, other);
    }
    return before.equals(after)
        ? null
        : new Change(extent(clause), false, before, after, null, null);
  }

  private static String whereIs(Clause clause, Rendition rendition) {
    Clause header = clause.parent;
    return header == null
        ? ", outside any block"
        : (clause.isElse ? ", in the 'else' of " : ", inside ")
            + Wording.quote(rendition.gloss(header))
            + " of line "
            + rendition.origin(header.node.span()).line();
  }

  /** Makes the first change that keeps the program's meaning and settles a place, if any does. */
  private @Nullable String repair(Gap gap, Span place) {
    List<String> meant = read(copy.from, gap).outline();
    for (Repair repair : repairs(gap, place)) {
      Runnable undo = copy.replace(repair.edit.span(), repair.edit.replacement());
      Rendition own = read(copy.from, gap);
      if (own.errors().isEmpty() && own.outline().equals(meant)) {
        Change left = compare(gap);
        if (left == null || left.place().start() > place.start()) {
          return repair.help;
        }
      }
      undo.run();
    }
    return null;
  }

  /** More blank lines in a gap or fewer, or doing without the token at a place. */
  private List<Repair> repairs(Gap gap, Span place) {
    List<Repair> repairs = new ArrayList<>();
    if (gap.previous != null) {
      int line = gap.text.line();
      String where = " after line " + line;
      Span start = source.span(gap.text.start(), gap.text.start());
      for (int count = 1; count <= Math.min(gap.previous.depth + 1, MOST_BLANK_LINES); count++) {
        String help = "add " + Wording.count(count, "blank line") + where;
        repairs.add(new Repair(new Edit(start, "\n".repeat(count)), help));
      }
      int last = Math.min(source.lineCount() - 1, line + MOST_BLANK_LINES);
      for (int next = line + 1; next <= last && source.line(next).isBlank(); next++) {
        Span blank = source.span(source.startOfLine(line + 1), source.startOfLine(next + 1));
        String help = "remove " + Wording.count(next - line, "blank line") + where;
        repairs.add(new Repair(new Edit(blank, ""), help));
      }
    }
    Span token = copy.tokenAt(place.start());
    if (token != null && token.end() <= gap.text.end()) {
      repairs.add(new Repair(new Edit(token, ""), "remove " + Wording.quote(token.text())));
    }
    return repairs;
  }

  private Span extent(Clause clause) {
    return Objects.requireNonNull(copy.extent(clause.start()));
  }
}
