package dev.patois.lsp;

import dev.patois.editing.Cursors;
import dev.patois.editing.Definition;
import dev.patois.editing.Document;
import dev.patois.language.Role;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Offers keywords, built-ins and the names in scope; after a member's mark, methods alone. */
final class Completions {
  private Completions() {}

  static List<CompletionItem> at(Document document, int offset) {
    Source source = document.source();
    int wordStart = wordStart(source.text(), offset);
    Map<String, Role> offers = document.lexicon().words(document.language());
    String mark = document.lexicon().facts().memberMark();
    boolean wantsMethod =
        offers.containsValue(Role.METHOD)
            && source.text().startsWith(mark, wordStart - mark.length());
    offers.values().removeIf(role -> (role == Role.METHOD) != wantsMethod);
    if (!wantsMethod) {
      addNames(document, offset, offers);
    }
    List<CompletionItem> items = new ArrayList<>();
    offers.forEach(
        (label, role) -> {
          int start = Math.min(wordStart, typedStart(source.text(), offset, label));
          CompletionItem item = new CompletionItem(label);
          item.setKind(Roles.completionKind(role));
          item.setTextEdit(
              Either.forLeft(new TextEdit(Positions.range(source.span(start, offset)), label)));
          items.add(item);
        });
    return items;
  }

  private static void addNames(Document document, int offset, Map<String, Role> offers) {
    for (Definition definition : document.bindings().visibleAt(offset)) {
      if (!definition.name().isBlank()) {
        offers.put(definition.name(), definition.role());
      }
    }
    if (document.errors().isEmpty()) {
      return;
    }
    // Broken code is missing from the tree, but its names are still among the tokens.
    for (Lexeme lexeme : document.lexemes()) {
      Span span = lexeme.span();
      if (document.lexicon().role(lexeme) == Role.VARIABLE
          && !Cursors.touches(span, offset)
          && document.bindings().mentionAt(span.start()) == null) {
        offers.putIfAbsent(span.text(), Role.VARIABLE);
      }
    }
  }

  private static int wordStart(String text, int offset) {
    int start = offset;
    while (start > 0 && Character.isUnicodeIdentifierPart(text.codePointBefore(start))) {
      start = text.offsetByCodePoints(start, -1);
    }
    return start;
  }

  /** Where the typed part of a label begins. It may be more than a word: "my he", or "@LO". */
  private static int typedStart(String text, int offset, String label) {
    for (int start = Math.max(0, offset - label.length()); start < offset; start++) {
      if (text.regionMatches(true, start, label, 0, offset - start)
          && wordStart(text, start) == start) {
        return start;
      }
    }
    return offset;
  }
}
