package dev.patois.lsp;

import dev.patois.editing.Definition;
import dev.patois.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.jspecify.annotations.Nullable;

/** Document symbols: each definition, under the function or object whose text holds it. */
final class DocumentSymbols {
  private record Open(Span extent, DocumentSymbol symbol) {}

  private DocumentSymbols() {}

  /** A tree, or for a client that takes none, a list in which each names the one that holds it. */
  static List<?> of(Page page, Abilities client) {
    List<DocumentSymbol> top = new ArrayList<>();
    List<SymbolInformation> flat = new ArrayList<>();
    Deque<Open> around = new ArrayDeque<>();
    List<String> kinds = client.list("textDocument.documentSymbol.symbolKind.valueSet");
    for (Definition definition : page.document().bindings().definitions()) {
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
              Roles.symbolKind(definition.role(), kinds),
              page.positions().range(extent),
              page.positions().range(definition.place()));
      symbol.setChildren(new ArrayList<>());
      DocumentSymbol holder = around.isEmpty() ? null : around.element().symbol;
      (holder == null ? top : holder.getChildren()).add(symbol);
      flat.add(flattened(symbol, page.location(extent), holder));
      around.push(new Open(extent, symbol));
    }
    return client.has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport") ? top : flat;
  }

  @SuppressWarnings("deprecation") // The protocol keeps this form for the clients that need it.
  private static SymbolInformation flattened(
      DocumentSymbol symbol, Location place, @Nullable DocumentSymbol holder) {
    return new SymbolInformation(
        symbol.getName(), symbol.getKind(), place, holder == null ? null : holder.getName());
  }
}
