package dev.patois.lsp;

import dev.patois.ast.Node;
import dev.patois.editing.Constants;
import dev.patois.editing.Cursors;
import dev.patois.editing.Folds;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What an editor draws beside the text: folds, and the values of poetic numbers. */
final class Decorations {
  private Decorations() {}

  /** Folds are whole lines, which every client takes. Under a limit, the longest are kept. */
  static List<FoldingRange> folds(Page page, Abilities client) {
    return Folds.of(page.document()).stream()
        .sorted(Comparator.comparingInt(fold -> fold.first() - fold.last()))
        .limit(
            Math.max(0, client.number("textDocument.foldingRange.rangeLimit", Integer.MAX_VALUE)))
        .sorted(Comparator.comparingInt(Folds.Fold::first))
        .map(Decorations::range)
        .toList();
  }

  private static FoldingRange range(Folds.Fold fold) {
    FoldingRange range = new FoldingRange(fold.first() - 1, fold.last() - 1);
    range.setKind(fold.isComment() ? FoldingRangeKind.Comment : null);
    return range;
  }

  static List<InlayHint> poeticValues(Page page, InlayHintParams params) {
    Span wanted = page.positions().span(params.getRange());
    List<InlayHint> hints = new ArrayList<>();
    Constants constants = new Constants(page.document());
    for (Node.Literal number : constants.poeticNumbers()) {
      int end = number.span().start() + number.span().text().stripTrailing().length();
      if (Cursors.touches(wanted, end)) {
        InlayHint hint =
            new InlayHint(
                page.positions().position(end), Either.forLeft("= " + constants.textOf(number)));
        hint.setPaddingLeft(true);
        hints.add(hint);
      }
    }
    return hints;
  }
}
