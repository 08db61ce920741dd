package dev.patois.site;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Serves a copy of one folder's files on the loopback address. They are read at the start, so no
 * request ever names a path on the disk.
 */
public final class LocalSite implements AutoCloseable {
  public static final String INDEX = "index.html";

  private static final String LOOPBACK = "127.0.0.1";
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html",
          "js", "text/javascript",
          "css", "text/css",
          "svg", "image/svg+xml",
          "txt", "text/plain");

  private record Content(String type, byte[] bytes) {
    static Content text(String text) {
      return new Content("text/plain", text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private final Map<String, Content> contents;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Starts serving. Port 0 is any that is free. */
  public LocalSite(Path folder, int port) throws IOException {
    contents = read(folder);
    server = HttpServer.create(new InetSocketAddress(LOOPBACK, port), 0);
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  private static Map<String, Content> read(Path folder) throws IOException {
    Map<String, Content> contents = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
        if (type != null && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          contents.put("/" + name, new Content(type, Files.readAllBytes(file)));
        }
      }
    }
    return contents;
  }

  public String address() {
    return "http://" + LOOPBACK + ":" + server.getAddress().getPort() + "/";
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String method = exchange.getRequestMethod();
      String path = exchange.getRequestURI().getPath();
      Content content = contents.get("/".equals(path) ? "/" + INDEX : path);
      if (!method.equals("GET") && !method.equals("HEAD")) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        send(exchange, 405, Content.text("Only GET and HEAD are allowed.\n"));
      } else if (content == null) {
        send(exchange, 404, Content.text("There is no such file.\n"));
      } else {
        send(exchange, 200, content);
      }
    }
  }

  private static void send(HttpExchange exchange, int status, Content content) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", content.type + "; charset=utf-8");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange.getResponseHeaders().set("Cache-Control", "no-cache");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
    } else {
      exchange.sendResponseHeaders(status, content.bytes.length);
      exchange.getResponseBody().write(content.bytes);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
