package dev.patois.lsp;

import dev.patois.editing.Colours;
import dev.patois.language.Role;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic tokens, of the types that the client knows. */
final class Highlights {
  private final Positions positions;
  private final List<Integer> data = new ArrayList<>();
  private Position previous = new Position(0, 0);

  private Highlights(Positions positions) {
    this.positions = positions;
  }

  static SemanticTokensLegend legend(Abilities client) {
    List<String> known = client.list("textDocument.semanticTokens.tokenTypes");
    return new SemanticTokensLegend(
        Arrays.stream(Role.values())
            .map(Roles::tokenType)
            .filter(type -> known.isEmpty() || known.contains(type))
            .toList(),
        List.of());
  }

  static SemanticTokens of(Page page, Abilities client) {
    List<String> types = legend(client).getTokenTypes();
    Highlights highlights = new Highlights(page.positions());
    for (Colours.Coloured token : Colours.of(page.document())) {
      int type = types.indexOf(Roles.tokenType(token.role()));
      type = type < 0 ? types.indexOf(Roles.tokenType(Roles.plainer(token.role()))) : type;
      if (type >= 0) {
        highlights.add(token.span(), type);
      }
    }
    return new SemanticTokens(highlights.data);
  }

  /** Clients need not accept tokens that cross lines, so none does. */
  private void add(Span span, int type) {
    Source source = positions.source();
    for (int line = source.lineAt(span.start()); line <= source.lineAt(span.end()); line++) {
      int start = Math.max(span.start(), source.startOfLine(line));
      int end = start;
      while (end < span.end() && "\r\n".indexOf(source.text().charAt(end)) < 0) {
        end++;
      }
      if (start < end) {
        Position here = positions.position(start);
        int down = here.getLine() - previous.getLine();
        int across = here.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
        data.addAll(List.of(down, across, end - start, type, 0));
        previous = here;
      }
    }
  }
}
