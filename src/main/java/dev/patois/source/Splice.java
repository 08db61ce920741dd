package dev.patois.source;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Builds a text out of pieces of a source, whose errors still point into that source. */
public final class Splice {
  /** Where a piece came from. All of an inserted piece stands for one place. */
  private record Piece(int origin, boolean isInserted) {}

  private final Source source;
  private final StringBuilder text = new StringBuilder();
  private final TreeMap<Integer, Piece> pieces = new TreeMap<>(Map.of(0, new Piece(0, true)));

  public Splice(Source source) {
    this.source = source;
  }

  /** Adds the source's own text between two offsets. */
  public Splice keep(int start, int end) {
    pieces.put(text.length(), new Piece(start, false));
    text.append(source.text(), start, end);
    return this;
  }

  /** Adds new text, which stands for what is at an offset. */
  public Splice insert(String inserted, int at) {
    pieces.put(text.length(), new Piece(at, true));
    text.append(inserted);
    return this;
  }

  public int length() {
    return text.length();
  }

  public Source build() {
    return source.derive(
        text.toString(),
        offset -> {
          Map.Entry<Integer, Piece> entry = Objects.requireNonNull(pieces.floorEntry(offset));
          Piece piece = entry.getValue();
          return piece.origin + (piece.isInserted ? 0 : offset - entry.getKey());
        });
  }
}
