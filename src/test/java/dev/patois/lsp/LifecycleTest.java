package dev.patois.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonParser;
import dev.patois.jvm.Jvm;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class LifecycleTest {
  private static int errorCode(Executable request) {
    Throwable cause = assertThrows(CompletionException.class, request).getCause();
    return ((ResponseErrorException) cause).getResponseError().getCode();
  }

  @Test
  void exitAfterShutdownIsSuccess() throws Exception {
    try (Editor editor = new Editor()) {
      editor.initialize();
      editor.server.shutdown().join();
      assertEquals(-32600, errorCode(() -> editor.server.shutdown().join()));
      editor.server.exit();
      assertEquals(0, editor.status.join());
    }
  }

  @Test
  void exitWithoutShutdownIsFailure() throws Exception {
    try (Editor editor = new Editor()) {
      editor.initialize();
      editor.server.exit();
      assertEquals(1, editor.status.join());
    }
  }

  @Test
  void theEndOfInputEndsTheServer() {
    assertEquals(
        1, PatoisServer.serve(InputStream.nullInputStream(), OutputStream.nullOutputStream()));
  }

  @Test
  void requestsBeforeInitializeAreRefused() throws Exception {
    try (Editor editor = new Editor()) {
      assertEquals(-32002, errorCode(() -> editor.server.shutdown().join()));
    }
  }

  @Test
  void aRequestWithoutItsDocumentIsRefused() throws Exception {
    try (Editor editor = new Editor()) {
      editor.initialize();
      var reply = editor.server.getTextDocumentService().hover(new HoverParams());
      assertEquals(-32602, errorCode(reply::join));
    }
  }

  @Test
  void anUnknownVariantIsRefused() throws Exception {
    try (Editor editor = new Editor()) {
      assertEquals(-32602, errorCode(() -> editor.initialize("piklib-rx")));
    }
  }

  @Test
  void aVariantStandsInForItsLanguageUnlessTheDocumentNamesAnother() {
    Dialects dialects = new Dialects(Jvm.catalog());
    dialects.configure(JsonParser.parseString("{\"dialects\": [\"piklib-rex\"]}"));
    assertEquals("piklib-rex", dialects.choose("", "file:///a.CNV").name());
    assertEquals("piklib-bloomoo", dialects.choose("piklib-bloomoo", "file:///a.cnv").name());
    assertEquals("betty", dialects.choose("betty", "file:///a.cnv").name());
  }
}
