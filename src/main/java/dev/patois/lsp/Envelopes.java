package dev.patois.lsp;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.Reader;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * Reads a message's id and method, and leaves its params as JSON. lsp4j's own reading does not tell
 * broken JSON, a broken request and broken params apart, and each has an error code of its own.
 */
final class Envelopes extends MessageJsonHandler {
  /** JSON that is no message. */
  static final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient @Nullable Either<String, Number> id;

    Invalid(@Nullable Either<String, Number> id) {
      super("a message must be an object with a method, and its id a number or a string");
      this.id = id;
    }
  }

  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  Envelopes() {
    super(Map.of());
  }

  @Override
  public Message parseMessage(Reader text) {
    if (!(Objects.requireNonNull(STRICT.fromJson(text, JsonElement.class))
        instanceof JsonObject message)) {
      throw new Invalid(null);
    }
    Either<String, Number> id = id(message.get("id"));
    if (!message.has("method") && (message.has("result") || message.has("error"))) {
      return new ResponseMessage();
    }
    if (!(message.get("method") instanceof JsonPrimitive method && method.isString())
        || (id == null && message.has("id"))) {
      throw new Invalid(id);
    }
    if (id == null) {
      NotificationMessage note = new NotificationMessage();
      note.setMethod(method.getAsString());
      note.setParams(message.get("params"));
      return note;
    }
    RequestMessage request = new RequestMessage();
    request.setRawId(id);
    request.setMethod(method.getAsString());
    request.setParams(message.get("params"));
    return request;
  }

  private static @Nullable Either<String, Number> id(@Nullable JsonElement given) {
    if (!(given instanceof JsonPrimitive id) || id.isBoolean()) {
      return null;
    }
    return id.isString() ? Either.forLeft(id.getAsString()) : Either.forRight(id.getAsNumber());
  }
}
