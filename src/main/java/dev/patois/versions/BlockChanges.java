package dev.patois.versions;

import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Compares where blocks end, and whatever else lies between clauses. It reads one top-level
 * statement at a time, as far as the next one's first clause, so a trial costs no more than that.
 */
final class BlockChanges {
  /** A change to try, with its words for the user. */
  private record Repair(Edit edit, String help) {}

  /** A stretch of the program. The filler follows it, unless it runs to the end. */
  private record Window(int start, int end, boolean isLast) {}

  private final WorkingCopy copy;
  private final Source source;

  BlockChanges(WorkingCopy copy) {
    this.copy = copy;
    this.source = copy.source;
  }

  void find(Consumer<Change> found) {
    int start = 0;
    for (Clause clause : copy.original.clauses) {
      if (clause.parent == null) {
        search(new Window(start, extent(clause).end(), false), found);
        start = clause.start();
      }
    }
    search(new Window(start, source.text().length(), true), found);
  }

  private void search(Window window, Consumer<Change> found) {
    for (Change change = first(window, -1); change != null; ) {
      int place = change.place().start();
      String help = repair(window, place);
      found.accept(
          new Change(
              change.place(), change.isRejected(), change.before(), change.after(), null, help));
      change = help == null && change.isRejected() ? null : first(window, place);
    }
  }

  private Source text(Window window) {
    String more = window.isLast ? "" : "\n" + copy.phrases().program(List.of(copy.filler()));
    return copy.between(window.start, window.end, more);
  }

  /** The first place after an offset where the versions part ways, having agreed just before. */
  private @Nullable Change first(Window window, int after) {
    Source text = text(window);
    Rendition own = copy.read(copy.from, text);
    Rendition other = copy.read(copy.to, text);
    Diagnostic error = other.errors().isEmpty() ? null : other.errors().get(0);
    int end = error == null ? window.end : source.startOfLine(other.origin(error.span()).line());
    boolean agreed = true;
    for (Clause clause : own.clauses) {
      if (clause.start() >= end || copy.extent(clause.start()) == null) {
        break;
      }
      Change change = compare(own, clause, other);
      if (change != null && agreed && clause.start() > after) {
        return change;
      }
      agreed = change == null;
    }
    Span place = error == null ? null : other.origin(error.span());
    return error == null || place == null || place.start() <= after
        ? null
        : rejection(place, error.message(), own);
  }

  private @Nullable Change compare(Rendition own, Clause clause, Rendition other) {
    Clause twin = other.at(clause.start());
    String before = own.gloss(clause);
    String after = twin == null ? "no statement of its own" : other.gloss(twin);
    if (twin != null && !clause.standsLike(twin)) {
      before += ", " + whereIs(clause, own);
      after += ", " + whereIs(twin, other);
    }
    return before.equals(after)
        ? null
        : new Change(extent(clause), false, before, after, null, null);
  }

  private Change rejection(Span place, String message, Rendition own) {
    String before = "no statement of its own";
    for (Clause clause : own.clauses) {
      if (copy.extent(clause.start()) != null && extent(clause).end() >= place.start()) {
        boolean leadsTo = clause.isElse || clause.start() <= place.start();
        before = leadsTo ? own.gloss(clause) + ", " + whereIs(clause, own) : before;
        break;
      }
    }
    return new Change(place, true, before, message, null, null);
  }

  private static String whereIs(Clause clause, Rendition rendition) {
    Clause header = clause.parent;
    return header == null
        ? "outside any block"
        : (clause.isElse ? "in the 'else' of " : "inside ")
            + Wording.quote(rendition.gloss(header))
            + " of line "
            + rendition.origin(header.node.span()).line();
  }

  /** Makes the first change that keeps the program's meaning and settles a place, if any does. */
  private @Nullable String repair(Window window, int place) {
    List<String> meant = copy.read(copy.from, text(window)).outline();
    for (Repair repair : repairs(place)) {
      Runnable undo = copy.replace(repair.edit.span(), repair.edit.replacement());
      Rendition own = copy.read(copy.from, text(window));
      if (own.errors().isEmpty() && own.outline().equals(meant)) {
        Change next = first(window, repair.edit.span().start() - 1);
        if (next == null || next.place().start() > place) {
          return repair.help;
        }
      }
      undo.run();
    }
    return null;
  }

  /** More blank lines or fewer after the clause before a place, or doing without what is there. */
  private List<Repair> repairs(int place) {
    List<Repair> repairs = new ArrayList<>();
    Clause previous = clauseBefore(place);
    if (previous != null) {
      int end = extent(previous).end();
      int line = source.lineAt(end);
      String where = " after line " + line;
      for (int count = 1; count <= previous.depth + 1; count++) {
        Edit more = new Edit(source.span(end, end), "\n".repeat(count));
        repairs.add(new Repair(more, "add " + Wording.count(count, "blank line") + where));
      }
      for (int next = line + 1; next < source.lineCount() && source.line(next).isBlank(); next++) {
        Span blank = source.span(source.startOfLine(line + 1), source.startOfLine(next + 1));
        String help = "remove " + Wording.count(next - line, "blank line") + where;
        repairs.add(new Repair(new Edit(blank, ""), help));
      }
    }
    Span token = copy.tokenAt(place);
    if (token != null && copy.extent(token.start()) == null) {
      repairs.add(new Repair(new Edit(token, ""), "remove " + Wording.quote(token.text())));
    }
    return repairs;
  }

  private @Nullable Clause clauseBefore(int place) {
    Clause previous = null;
    for (Clause clause : copy.original.clauses) {
      if (extent(clause).end() > place) {
        break;
      }
      previous = clause;
    }
    return previous;
  }

  private Span extent(Clause clause) {
    return Objects.requireNonNull(copy.extent(clause.start()));
  }
}
