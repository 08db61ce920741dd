package dev.patois.playground;

import dev.patois.jvm.Jvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Answers a request a line on the JVM, so that a test can hold the browser's replies to these. */
public final class Twin {
  private Twin() {}

  public static void main(String[] arguments) throws IOException {
    Replies replies = new Replies(Jvm.catalog());
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    PrintStream out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
    for (String request = in.readLine(); request != null; request = in.readLine()) {
      out.println(replies.to(request, printed -> {}).strip());
    }
    out.flush();
  }
}
