package dev.patois.lsp;

import dev.patois.engine.Catalog;
import dev.patois.jvm.Jvm;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A real lsp4j client, joined to a server by the operating system's pipes. */
final class Editor implements LanguageClient, AutoCloseable {
  final LanguageServer server;
  final CompletableFuture<Integer> status = new CompletableFuture<>();
  final List<String> log = new CopyOnWriteArrayList<>();
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Pipe requests = Pipe.open();
  private final Pipe replies = Pipe.open();
  private TextDocumentIdentifier id;
  private int version;

  Editor() throws IOException {
    this(Jvm.catalog());
  }

  Editor(Catalog catalog) throws IOException {
    InputStream in = Channels.newInputStream(requests.source());
    OutputStream out = Channels.newOutputStream(replies.sink());
    threads.execute(() -> status.complete(PatoisServer.serve(in, out, catalog)));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(replies.source()),
            Channels.newOutputStream(requests.sink()),
            threads,
            Function.identity());
    launcher.startListening();
    server = launcher.getRemoteProxy();
  }

  void initialize(String... dialects) {
    InitializeParams params = new InitializeParams();
    TextDocumentClientCapabilities can = new TextDocumentClientCapabilities();
    can.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
    params.setCapabilities(new ClientCapabilities());
    params.getCapabilities().setTextDocument(can);
    params.setInitializationOptions(Map.of("dialects", List.of(dialects)));
    server.initialize(params).join();
  }

  List<Diagnostic> open(String file, String languageId, String text) throws InterruptedException {
    id = new TextDocumentIdentifier("file:///" + file);
    TextDocumentItem item = new TextDocumentItem(id.getUri(), languageId, ++version, text);
    documents().didOpen(new DidOpenTextDocumentParams(item));
    return published.take().getDiagnostics();
  }

  List<Diagnostic> open(String languageId, String text) throws InterruptedException {
    return open("untitled", languageId, text);
  }

  List<Diagnostic> change(String text) throws InterruptedException {
    documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(id.getUri(), ++version),
                List.of(new TextDocumentContentChangeEvent(text))));
    return published.take().getDiagnostics();
  }

  List<Diagnostic> closeDocument() throws InterruptedException {
    documents().didClose(new DidCloseTextDocumentParams(id));
    return published.take().getDiagnostics();
  }

  String hover(int line, int column) {
    Hover hover = documents().hover(new HoverParams(id, new Position(line, column))).join();
    return hover == null ? null : hover.getContents().getRight().getValue();
  }

  /** The place of the definition as "line:column", or nothing. */
  String definition(int line, int column) {
    DefinitionParams params = new DefinitionParams(id, new Position(line, column));
    return documents().definition(params).join().getLeft().stream()
        .map(it -> it.getRange().getStart())
        .map(it -> it.getLine() + ":" + it.getCharacter())
        .collect(Collectors.joining());
  }

  Map<String, CompletionItem> completions(int line, int column) {
    CompletionParams params = new CompletionParams(id, new Position(line, column));
    return documents().completion(params).join().getLeft().stream()
        .collect(Collectors.toMap(CompletionItem::getLabel, it -> it));
  }

  List<DocumentSymbol> symbols() {
    return documents().documentSymbol(new DocumentSymbolParams(id)).join().stream()
        .map(Either::getRight)
        .toList();
  }

  /** Each token as "text=type". One that leaves its line throws. */
  List<String> tokens(String text) {
    List<Integer> data =
        documents().semanticTokensFull(new SemanticTokensParams(id)).join().getData();
    List<String> lines = text.lines().toList();
    List<String> tokens = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size(); i += 5) {
      line += data.get(i);
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      String type = Highlights.legend(Abilities.NONE).getTokenTypes().get(data.get(i + 3));
      tokens.add(lines.get(line).substring(column, column + data.get(i + 2)) + "=" + type);
    }
    return tokens;
  }

  private TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  @Override
  public void close() throws IOException {
    requests.sink().close();
    status.join();
    replies.sink().close();
    threads.shutdown();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @Override
  public void logMessage(MessageParams message) {
    log.add(message.getMessage());
  }

  @Override
  public void showMessage(MessageParams message) {
    logMessage(message);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }
}
