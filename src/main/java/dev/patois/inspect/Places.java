package dev.patois.inspect;

import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds lines and columns by binary search, so that the many spans of one long line stay cheap. */
final class Places {
  /** Both count from 1, and a column counts code points. */
  record Place(int line, int column) {
    @Override
    public String toString() {
      return line + ":" + column;
    }
  }

  /** For each source, the offsets of the second halves of surrogate pairs, which take no column. */
  private final Map<Source, int[]> secondHalves = new IdentityHashMap<>();

  Place start(Span span) {
    return at(span.source(), span.start());
  }

  /** The place just after the last character. */
  Place end(Span span) {
    return at(span.source(), span.end());
  }

  String range(Span span) {
    return start(span) + "-" + end(span);
  }

  private Place at(Source source, int wanted) {
    int offset = Math.min(wanted, source.text().length());
    int line = source.lineAt(offset);
    int lineStart = source.startOfLine(line);
    int[] halves = secondHalves.computeIfAbsent(source, Places::findSecondHalves);
    int pairs = countBefore(halves, offset) - countBefore(halves, lineStart);
    return new Place(line, offset - lineStart - pairs + 1);
  }

  private static int countBefore(int[] offsets, int limit) {
    int found = Arrays.binarySearch(offsets, limit);
    return found >= 0 ? found : -found - 1;
  }

  private static int[] findSecondHalves(Source source) {
    String text = source.text();
    return IntStream.range(1, text.length())
        .filter(i -> Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
        .toArray();
  }
}
