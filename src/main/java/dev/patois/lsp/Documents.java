package dev.patois.lsp;

import dev.patois.editing.Bindings;
import dev.patois.editing.Definition;
import dev.patois.editing.Document;
import dev.patois.engine.Language;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Keeps the open documents, and hands each request to the class that answers it. */
final class Documents implements TextDocumentService {
  private final Lifecycle lifecycle;
  private final Dialects dialects;
  private final Supplier<LanguageClient> client;
  private final Map<String, Language> languages = new HashMap<>();
  private final Map<String, Document> open = new HashMap<>();

  Documents(Lifecycle lifecycle, Dialects dialects, Supplier<LanguageClient> client) {
    this.lifecycle = lifecycle;
    this.dialects = dialects;
    this.client = client;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    if (!lifecycle.isServing()) {
      return;
    }
    Language language = dialects.choose(item.getLanguageId(), item.getUri());
    if (language == null) {
      log(MessageType.Warning, item.getUri() + ": no dialect has this language id or extension");
    } else {
      languages.put(item.getUri(), language);
      update(item.getUri(), item.getVersion(), item.getText());
    }
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    List<TextDocumentContentChangeEvent> changes = params.getContentChanges();
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    if (lifecycle.isServing() && !changes.isEmpty()) {
      // The server asks for whole texts, so only the last one matters.
      update(id.getUri(), id.getVersion(), changes.get(changes.size() - 1).getText());
    }
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    open.remove(uri);
    if (languages.remove(uri) != null) {
      client.get().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    // The text is known already.
  }

  private void update(String uri, Integer version, String text) {
    Language language = languages.get(uri);
    if (language == null) {
      return;
    }
    List<Diagnostic> found = new ArrayList<>();
    try {
      Document document = Document.read(language, Source.of(uri, text));
      open.put(uri, document);
      for (var error : document.errors()) {
        Range range = Positions.range(error.span());
        found.add(new Diagnostic(range, error.message(), DiagnosticSeverity.Error, "patois"));
      }
    } catch (RuntimeException | StackOverflowError fault) {
      // Answers from the version before would point at the wrong places.
      open.remove(uri);
      log(MessageType.Error, uri + " could not be read: " + fault);
    }
    client.get().publishDiagnostics(new PublishDiagnosticsParams(uri, found, version));
  }

  private void log(MessageType type, String message) {
    client.get().logMessage(new MessageParams(type, message));
  }

  @Override
  public CompletableFuture<@Nullable SemanticTokens> semanticTokensFull(
      SemanticTokensParams params) {
    return about(params.getTextDocument(), Highlights::of);
  }

  @Override
  public CompletableFuture<@Nullable List<Either<SymbolInformation, DocumentSymbol>>>
      documentSymbol(DocumentSymbolParams params) {
    return about(
        params.getTextDocument(),
        document ->
            DocumentSymbols.of(document).stream()
                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<@Nullable Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return at(params, (document, offset) -> Either.forLeft(locate(document, offset)));
  }

  private static List<Location> locate(Document document, int offset) {
    Bindings.Mention mention = document.bindings().mentionAt(offset);
    Definition found = mention == null ? null : document.bindings().definitionOf(mention);
    return found == null
        ? List.of()
        : List.of(new Location(document.source().name(), Positions.range(found.place())));
  }

  @Override
  public CompletableFuture<@Nullable Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return at(params, (document, offset) -> Either.forLeft(Completions.at(document, offset)));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return at(params, Hovers::at);
  }

  private <T> CompletableFuture<@Nullable T> at(
      TextDocumentPositionParams params, BiFunction<Document, Integer, @Nullable T> feature) {
    return about(
        params.getTextDocument(),
        document -> {
          Position position = required(params.getPosition(), "position");
          return feature.apply(document, Positions.offset(document.source(), position));
        });
  }

  private static <T> T required(@Nullable T parameter, String name) {
    if (parameter == null) {
      throw new InputException("the request has no " + name);
    }
    return parameter;
  }

  /** The answer about a document that is not open is null. */
  private <T> CompletableFuture<@Nullable T> about(
      TextDocumentIdentifier id, Function<Document, @Nullable T> feature) {
    return lifecycle.<@Nullable T>answer(
        Lifecycle.Stage.SERVING,
        () -> {
          Document document = open.get(required(id, "textDocument").getUri());
          return document == null ? null : feature.apply(document);
        });
  }
}
