package dev.patois.lsp;

import dev.patois.jvm.DeepStack;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** A language server for every dialect. It handles one message at a time, in order. */
public final class PatoisServer implements LanguageServer {
  private final Lifecycle lifecycle = new Lifecycle();
  private final Dialects dialects = new Dialects();
  private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
  private final Documents documents = new Documents(lifecycle, dialects, client::join);

  private PatoisServer() {}

  /** Serves one client until it exits or its input ends, and gives the exit status. */
  public static int serve(InputStream in, OutputStream out) {
    PatoisServer server = new PatoisServer();
    // The thread that reads a message also answers it, so every answer has the deep stack.
    ExecutorService reader = Executors.newSingleThreadExecutor(DeepStack::thread);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, reader, Function.identity());
    server.client.complete(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    reader.execute(server::exit);
    int status = server.lifecycle.awaitEnd();
    reader.shutdown();
    listening.cancel(true);
    return status;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return lifecycle.answer(
        Lifecycle.Stage.NEW,
        () -> {
          dialects.configure(params.getInitializationOptions());
          lifecycle.enter(Lifecycle.Stage.SERVING);
          return new InitializeResult(capabilities(), new ServerInfo("patois"));
        });
  }

  private static ServerCapabilities capabilities() {
    ServerCapabilities can = new ServerCapabilities();
    can.setPositionEncoding(PositionEncodingKind.UTF16);
    can.setTextDocumentSync(TextDocumentSyncKind.Full);
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Highlights.legend(), true));
    can.setDocumentSymbolProvider(true);
    can.setDefinitionProvider(true);
    can.setCompletionProvider(new CompletionOptions(false, List.of("^", "@")));
    can.setHoverProvider(true);
    return can;
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    return lifecycle.<@Nullable Object>answer(
        Lifecycle.Stage.SERVING,
        () -> {
          lifecycle.enter(Lifecycle.Stage.SHUT_DOWN);
          return null;
        });
  }

  @Override
  public void exit() {
    lifecycle.end();
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new Workspace();
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to switch on, but the inherited method would throw.
  }

  /** Each document stands alone, so news of the workspace changes nothing. */
  private static final class Workspace implements WorkspaceService {
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
  }
}
