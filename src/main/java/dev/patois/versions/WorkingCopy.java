package dev.patois.versions;

import dev.patois.ast.Node;
import dev.patois.engine.Language;
import dev.patois.language.Phrases;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Splice;
import dev.patois.syntax.Lexeme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A program with each difference mended as it is found, so that one does not show up again as
 * several more. Every place is still a place in the original.
 */
final class WorkingCopy {
  private record Patch(int end, String text) {}

  final Source source;
  final Language from;
  final Language to;
  final Rendition original;

  private final Limits limits;
  private final TreeMap<Integer, Span> tokens = new TreeMap<>();
  private final Map<Integer, Span> extents = new HashMap<>();
  private final TreeMap<Integer, Patch> patches = new TreeMap<>();

  WorkingCopy(Source source, Language from, Language to, Limits limits) {
    this.source = source;
    this.from = from;
    this.to = to;
    this.original = new Rendition(from, source, limits);
    original.reading.whole();
    // A mended program may be a little longer, and a statement is tried inside a loop.
    this.limits = limits.withMaxSourceSize(Integer.MAX_VALUE);
    for (Lexeme token : original.reading.parse().lexemes()) {
      tokens.put(token.span().start(), token.span());
    }
    List<Clause> clauses = original.clauses;
    for (int i = 0; i < clauses.size(); i++) {
      int next = i + 1 < clauses.size() ? clauses.get(i + 1).start() : Integer.MAX_VALUE;
      extents.put(clauses.get(i).start(), measure(clauses.get(i), next));
    }
  }

  /** The last clause on a line takes the rest of it, which another version may not pass over. */
  private Span measure(Clause clause, int next) {
    int end = clause.end();
    for (Span token : tokens.tailMap(end).values()) {
      if (token.start() >= next) {
        return source.span(clause.start(), clause.end());
      } else if (token.text().isBlank()) {
        break;
      }
      end = token.end();
    }
    return source.span(clause.start(), end);
  }

  /** The text of the clause that starts here in the original, if one does. */
  @Nullable Span extent(int start) {
    return extents.get(start);
  }

  /** The original's token that holds an offset. */
  @Nullable Span tokenAt(int offset) {
    Map.Entry<Integer, Span> token = tokens.floorEntry(offset);
    return token != null && offset < token.getValue().end() ? token.getValue() : null;
  }

  Rendition read(Language language, Source text) {
    return new Rendition(language, text, limits);
  }

  Limits limits() {
    return limits;
  }

  /** A statement that means the same in every version. */
  String filler() {
    return phrases().print("1");
  }

  Phrases phrases() {
    return from.provider().phrases();
  }

  /** The first way to write a statement that holds no variable. */
  String spell(Node statement) {
    List<String> ways = original.versioning.spellings(statement, variable -> "");
    return ways.isEmpty() ? filler() : ways.get(0);
  }

  /** Changes a stretch of the text, and gives the way to change it back. */
  Runnable replace(Span place, String text) {
    Patch earlier = patches.put(place.start(), new Patch(place.end(), text));
    return () -> patches.compute(place.start(), (start, patch) -> earlier);
  }

  Source whole() {
    return excerpt(List.of(source.span(0, source.text().length())), "");
  }

  /** Some stretches of the mended text, and then some more. */
  Source excerpt(List<Span> stretches, String more) {
    Splice text = new Splice(source);
    int next = 0;
    for (Span stretch : stretches) {
      next = stretch.start();
      for (Map.Entry<Integer, Patch> patch : patches.subMap(next, stretch.end()).entrySet()) {
        if (patch.getKey() >= next) {
          text.keep(next, patch.getKey()).insert(patch.getValue().text, patch.getKey());
          next = patch.getValue().end;
        }
      }
      text.keep(Math.min(next, stretch.end()), stretch.end());
      next = stretch.end();
    }
    return text.insert(more, next).build();
  }
}
