package dev.patois.lsp;

import dev.patois.editing.Definition;
import dev.patois.editing.Document;
import dev.patois.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;

/** Document symbols: each definition, under the function or object whose text holds it. */
final class DocumentSymbols {
  private record Open(Span extent, List<DocumentSymbol> children) {}

  private DocumentSymbols() {}

  static List<DocumentSymbol> of(Document document) {
    List<DocumentSymbol> top = new ArrayList<>();
    Deque<Open> around = new ArrayDeque<>();
    for (Definition definition : document.bindings().definitions()) {
      // The protocol forbids a blank name, which half-typed text may give.
      if (definition.name().isBlank()) {
        continue;
      }
      Span extent = definition.extent();
      while (!around.isEmpty() && around.element().extent.end() < extent.end()) {
        around.pop();
      }
      DocumentSymbol symbol =
          new DocumentSymbol(
              definition.name(),
              Roles.symbolKind(definition.role()),
              Positions.range(extent),
              Positions.range(definition.place()));
      List<DocumentSymbol> children = new ArrayList<>();
      symbol.setChildren(children);
      (around.isEmpty() ? top : around.element().children).add(symbol);
      around.push(new Open(extent, children));
    }
    return top;
  }
}
