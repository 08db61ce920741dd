package dev.patois.lsp;

import dev.patois.editing.Glossary;
import dev.patois.editing.Offers;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Completion, in the protocol's terms. */
final class Completions {
  private Completions() {}

  static List<CompletionItem> at(Page page, int offset) {
    List<CompletionItem> items = new ArrayList<>();
    for (Offers.Offer offer : Offers.at(page.document(), offset, List.of())) {
      CompletionItem item = new CompletionItem(offer.word());
      item.setKind(Roles.completionKind(offer.role()));
      Range typed = page.positions().range(page.positions().source().span(offer.start(), offset));
      item.setTextEdit(Either.forLeft(new TextEdit(typed, offer.word())));
      Glossary.Topic topic = offer.topic();
      if (topic != null) {
        item.setDetail(topic.usage());
        item.setDocumentation(topic.description());
      }
      items.add(item);
    }
    return items;
  }
}
