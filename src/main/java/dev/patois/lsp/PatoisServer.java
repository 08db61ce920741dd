package dev.patois.lsp;

import com.google.gson.JsonObject;
import dev.patois.engine.Catalog;
import dev.patois.jvm.DeepStack;
import dev.patois.jvm.Jvm;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** A language server for every dialect: which class answers which of the protocol's methods. */
public final class PatoisServer {
  /** What answers a request about a place in a document. */
  private interface AtCursor {
    @Nullable Object answer(Page page, int offset);
  }

  private final Connection client;
  private final Dialects dialects;
  private final Documents documents;
  private Abilities abilities = Abilities.NONE;

  private PatoisServer(OutputStream out, Catalog catalog) {
    client = new Connection(out);
    dialects = new Dialects(catalog);
    documents = new Documents(client, dialects);
    client.onRequest("initialize", JsonObject.class, this::initialize);
    client.onRequest(
        "shutdown",
        () -> {
          documents.catchUp();
          client.enter(Connection.Stage.SHUT_DOWN);
        });
    client.onNotification(
        "textDocument/didOpen", DidOpenTextDocumentParams.class, documents::didOpen);
    client.onNotification(
        "textDocument/didChange", DidChangeTextDocumentParams.class, documents::didChange);
    client.onNotification(
        "textDocument/didClose", DidCloseTextDocumentParams.class, documents::didClose);
    answerAboutNames();
    answerAboutText();
  }

  /** Serves one client until it exits or its input ends, and gives the exit status. */
  public static int serve(InputStream in, OutputStream out) {
    return serve(in, out, Jvm.catalog());
  }

  /** The same, for the dialects of a catalog, which may have plug-ins. */
  public static int serve(InputStream in, OutputStream out, Catalog catalog) {
    PatoisServer server = new PatoisServer(out, catalog);
    return CompletableFuture.supplyAsync(
            () -> server.client.serve(in, server.documents::catchUp),
            work -> DeepStack.thread(work).start())
        .join();
  }

  private void answerAboutNames() {
    OtherScripts neighbours = new OtherScripts(dialects.catalog(), documents);
    Navigation names = new Navigation(neighbours);
    atCursor("definition", names::definition);
    atCursor("documentHighlight", Navigation::highlights);
    atCursor("prepareRename", names::prepareRename);
    about("references", ReferenceParams.class, ReferenceParams::getTextDocument, names::references);
    about("rename", RenameParams.class, RenameParams::getTextDocument, names::rename);
    atCursor(
        "completion", (page, offset) -> Completions.at(page.among(neighbours.of(page)), offset));
    atCursor(
        "hover", (page, offset) -> Hovers.at(page.among(neighbours.of(page)), offset, abilities));
    atCursor(
        "signatureHelp",
        (page, offset) -> SignatureHints.at(page.among(neighbours.of(page)), offset, abilities));
  }

  private void answerAboutText() {
    about(
        "semanticTokens/full",
        SemanticTokensParams.class,
        SemanticTokensParams::getTextDocument,
        (page, params) -> Highlights.of(page, abilities));
    about(
        "documentSymbol",
        DocumentSymbolParams.class,
        DocumentSymbolParams::getTextDocument,
        (page, params) -> DocumentSymbols.of(page, abilities));
    about(
        "foldingRange",
        FoldingRangeRequestParams.class,
        FoldingRangeRequestParams::getTextDocument,
        (page, params) -> Decorations.folds(page, abilities));
    about(
        "inlayHint",
        InlayHintParams.class,
        InlayHintParams::getTextDocument,
        Decorations::poeticValues);
    about(
        "codeAction",
        CodeActionParams.class,
        CodeActionParams::getTextDocument,
        (page, params) -> QuickFixes.of(page, params, abilities));
    client.onRequest(
        "workspace/executeCommand",
        ExecuteCommandParams.class,
        params -> {
          QuickFixes.apply(params, client);
          return null;
        });
  }

  private void atCursor(String method, AtCursor feature) {
    about(
        method,
        TextDocumentPositionParams.class,
        TextDocumentPositionParams::getTextDocument,
        (page, params) -> feature.answer(page, page.positions().offset(params.getPosition())));
  }

  /** The answer about a document that is not open is null. */
  private <P> void about(
      String method,
      Class<P> type,
      Function<P, TextDocumentIdentifier> document,
      BiFunction<Page, P, @Nullable Object> feature) {
    client.onRequest(
        "textDocument/" + method,
        type,
        params -> {
          Page page = documents.page(document.apply(params));
          return page == null ? null : feature.apply(page, params);
        });
  }

  private InitializeResult initialize(JsonObject params) {
    dialects.configure(params.get("initializationOptions"));
    abilities = new Abilities(params.get("capabilities"));
    client.enter(Connection.Stage.SERVING);
    return new InitializeResult(capabilities(), new ServerInfo("patois"));
  }

  private ServerCapabilities capabilities() {
    ServerCapabilities can = new ServerCapabilities();
    // Every client must take this encoding, whichever others it offers.
    can.setPositionEncoding(PositionEncodingKind.UTF16);
    can.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Highlights.legend(abilities), true));
    can.setDocumentSymbolProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setRenameProvider(
        abilities.has("textDocument.rename.prepareSupport")
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    can.setCompletionProvider(new CompletionOptions(false, List.of("^", "@")));
    can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    can.setHoverProvider(true);
    can.setFoldingRangeProvider(true);
    can.setInlayHintProvider(true);
    QuickFixes.advertise(can, abilities);
    return can;
  }
}
