package dev.patois.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalSiteTest {
  private LocalSite site;

  @BeforeEach
  void serve(@TempDir Path parent) throws IOException {
    Path folder = Files.createDirectory(parent.resolve("site"));
    Files.writeString(folder.resolve("index.html"), "<p>żółw</p>");
    Files.writeString(folder.resolve("page.js"), "start();");
    Files.createSymbolicLink(
        folder.resolve("link.txt"), Files.writeString(parent.resolve("notes.txt"), "private"));
    site = new LocalSite(folder, 0);
  }

  @AfterEach
  void stop() {
    site.close();
  }

  private Socket connect() throws IOException {
    URI address = URI.create(site.address());
    return new Socket(address.getHost(), address.getPort());
  }

  /** A socket sends the path as it is, where a client would tidy it. */
  private String ask(String request) throws IOException {
    try (Socket socket = connect()) {
      socket.getOutputStream().write((request + " HTTP/1.0\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void theAddressIsOnLoopbackAndGivesTheIndex() throws IOException {
    assertEquals("127.0.0.1", URI.create(site.address()).getHost());
    assertTrue(ask("GET /?from=readme").endsWith("\r\n\r\n<p>żółw</p>"));
  }

  @Test
  void aScriptHasItsType() throws IOException {
    String response = ask("GET /page.js");
    assertTrue(response.contains("text/javascript") && response.endsWith("start();"), response);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/../notes.txt", "/%2e%2e/notes.txt", "/link.txt", "/absent.js"})
  void nothingElseIsServed(String path) throws IOException {
    String response = ask("GET " + path);
    assertTrue(response.startsWith("HTTP/1.1 404"), response);
    assertFalse(response.contains("private"));
  }

  @Test
  void onlyReadingIsAllowed() throws IOException {
    assertTrue(ask("DELETE /page.js").startsWith("HTTP/1.1 405"));
    String head = ask("HEAD /page.js");
    assertTrue(head.startsWith("HTTP/1.1 200") && head.endsWith("\r\n\r\n"), head);
  }

  @Test
  void aClientThatStallsHoldsUpNoOther() throws IOException {
    try (Socket stalled = connect()) {
      stalled.getOutputStream().write("GET / HT".getBytes(UTF_8));
      assertTrue(ask("GET /").startsWith("HTTP/1.1 200"));
    }
  }
}
