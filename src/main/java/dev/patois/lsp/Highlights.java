package dev.patois.lsp;

import dev.patois.editing.Colours;
import dev.patois.editing.Document;
import dev.patois.language.Role;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic tokens. The tree says what a word is; where the tree has a hole, its type does. */
final class Highlights {
  private final Document document;
  private final List<Integer> data = new ArrayList<>();
  private Position previous = new Position(0, 0);
  private int done;

  private Highlights(Document document) {
    this.document = document;
  }

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        Arrays.stream(Role.values()).map(Roles::tokenType).toList(), List.of());
  }

  static SemanticTokens of(Document document) {
    Highlights highlights = new Highlights(document);
    Colours.of(document).forEach(token -> highlights.add(token.span(), token.role()));
    return new SemanticTokens(highlights.data);
  }

  /** Clients need not accept tokens that overlap or that cross lines, so none does. */
  private void add(Span span, Role role) {
    Source source = document.source();
    for (int line = source.lineAt(span.start()); line <= source.lineAt(span.end()); line++) {
      int start = Math.max(Math.max(span.start(), done), source.startOfLine(line));
      int end = start;
      while (end < Math.min(span.end(), source.text().length())
          && "\r\n".indexOf(source.text().charAt(end)) < 0) {
        end++;
      }
      if (start < end) {
        Position here = Positions.position(source, start);
        int down = here.getLine() - previous.getLine();
        int across = here.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
        data.addAll(List.of(down, across, end - start, role.ordinal(), 0));
        previous = here;
        done = end;
      }
    }
  }
}
