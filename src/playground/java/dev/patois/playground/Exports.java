package dev.patois.playground;

import dev.patois.engine.Catalog;
import dev.patois.playground.shim.Exhaustion;
import dev.patois.playground.shim.Pulse;
import java.io.IOException;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** What the JavaScript module exports. The page's {@code translated.d.ts} declares the same. */
public final class Exports {
  private static final Replies REPLIES = new Replies(new Catalog(new Browser()));

  static {
    Exhaustion.throwAsJavaDoes();
  }

  /** Hears from a script while it runs. */
  @JSFunctor
  public interface Listener extends JSObject {
    /** The text is empty when the script has only gone on working. */
    void printed(String text);
  }

  private Exports() {}

  @JSExport
  public static String reply(String request, Listener listener) throws IOException {
    Pulse.onBeat(() -> listener.printed(""));
    return REPLIES.to(request, listener::printed);
  }
}
