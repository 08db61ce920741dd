package dev.patois.lsp;

import static dev.patois.lsp.Connection.required;

import dev.patois.engine.Language;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** Keeps the open documents as the client changes them, and publishes their diagnostics. */
final class Documents {
  /** A text of this many characters is read only when no further change is waiting. */
  private static final int LONG_TEXT = 20_000;

  /** An open document. It has no page while its text is unread, or has no dialect. */
  private static final class Open {
    final @Nullable Language usual;
    String text = "";
    @Nullable Integer version;
    @Nullable Page page;
    boolean isRead;
    boolean hasDiagnostics;

    Open(@Nullable Language usual) {
      this.usual = usual;
    }
  }

  private final Connection client;
  private final Dialects dialects;
  private final Map<String, Open> open = new LinkedHashMap<>();

  Documents(Connection client, Dialects dialects) {
    this.client = client;
    this.dialects = dialects;
  }

  void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = required(params.getTextDocument(), "textDocument");
    String uri = required(item.getUri(), "uri");
    Open file = new Open(dialects.choose(String.valueOf(item.getLanguageId()), uri));
    file.text = required(item.getText(), "text");
    file.version = item.getVersion();
    open.put(uri, file);
    read(uri, file);
    if (file.page == null && file.usual == null) {
      client.log(MessageType.Warning, uri + ": no dialect has this language id or extension");
    }
  }

  void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = required(params.getTextDocument(), "textDocument");
    Open file = open.get(id.getUri());
    if (file == null) {
      return;
    }
    for (TextDocumentContentChangeEvent change :
        required(params.getContentChanges(), "contentChanges")) {
      file.text = changed(file.text, change);
      file.isRead = false;
    }
    file.version = id.getVersion();
    if (file.text.length() < LONG_TEXT) {
      read(id.getUri(), file);
    }
  }

  private static String changed(String text, TextDocumentContentChangeEvent change) {
    String inserted = required(change.getText(), "text");
    Range range = change.getRange();
    if (range == null) {
      return inserted;
    }
    Positions positions = Positions.in("", text);
    int start = positions.offsetWithMark(range.getStart());
    int end = Math.max(start, positions.offsetWithMark(range.getEnd()));
    return text.substring(0, start) + inserted + text.substring(end);
  }

  void didClose(DidCloseTextDocumentParams params) {
    String uri = required(params.getTextDocument(), "textDocument").getUri();
    Open file = open.remove(uri);
    if (file != null && file.hasDiagnostics) {
      client.tell("textDocument/publishDiagnostics", new PublishDiagnosticsParams(uri, List.of()));
    }
  }

  /** Reads the texts whose reading was put off. */
  void catchUp() {
    open.forEach(this::read);
  }

  /** The latest version of a document, unless it is not open or has no dialect. */
  @Nullable Page page(@Nullable TextDocumentIdentifier id) {
    String uri = required(required(id, "textDocument").getUri(), "uri");
    Open file = open.get(uri);
    if (file == null) {
      return null;
    }
    read(uri, file);
    return file.page;
  }

  /** The open document that is a file, however the client has spelled its URI. */
  @Nullable Page pageAt(Path file) {
    for (String uri : open.keySet()) {
      if (file.equals(OtherScripts.pathOf(uri))) {
        Page page = page(new TextDocumentIdentifier(uri));
        return page != null && page.document().isShown() ? page : null;
      }
    }
    return null;
  }

  private void read(String uri, Open file) {
    if (file.isRead) {
      return;
    }
    file.isRead = true;
    file.page = null;
    try {
      file.page = Page.read(uri, file.text, dialects.catalog(), file.usual);
    } catch (RuntimeException | StackOverflowError fault) {
      client.log(MessageType.Error, uri + " could not be read: " + fault);
    }
    Page page = file.page;
    file.hasDiagnostics |= page != null || file.usual != null;
    if (file.hasDiagnostics) {
      client.tell(
          "textDocument/publishDiagnostics",
          new PublishDiagnosticsParams(
              uri,
              page == null ? List.of() : page.remarks().stream().map(page::diagnostic).toList(),
              file.version));
    }
  }
}
