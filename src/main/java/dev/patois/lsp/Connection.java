package dev.patois.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import dev.patois.editing.Renaming;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC with one client. It reads all the messages that have come, and then handles them in
 * order, so no work is spent on a request that was cancelled while it waited. lsp4j frames them.
 */
final class Connection {
  /**
   * The stages of the conversation, each with the error for a request that does not belong in it.
   */
  enum Stage {
    NEW(ResponseErrorCode.ServerNotInitialized, "the server is not initialized yet"),
    SERVING(ResponseErrorCode.InvalidRequest, "the server is initialized already"),
    SHUT_DOWN(ResponseErrorCode.InvalidRequest, "the server is shut down");

    private final ResponseErrorCode code;
    private final String refusal;

    Stage(ResponseErrorCode code, String refusal) {
      this.code = code;
      this.refusal = refusal;
    }
  }

  private final MessageJsonHandler json = new Envelopes();
  private final Map<String, Function<@Nullable Object, @Nullable Object>> requests =
      new HashMap<>();
  private final Map<String, Consumer<@Nullable Object>> notifications = new HashMap<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final Set<String> cancelled = new HashSet<>();
  private final MessageConsumer client;
  private Stage stage = Stage.NEW;
  private int questionsAsked;

  Connection(OutputStream out) {
    client = new StreamMessageConsumer(out, json);
  }

  <P> void onRequest(String method, Class<P> type, Function<P, @Nullable Object> handler) {
    requests.put(method, params -> handler.apply(read(params, type)));
  }

  void onRequest(String method, Runnable handler) {
    requests.put(
        method,
        params -> {
          handler.run();
          return null;
        });
  }

  <P> void onNotification(String method, Class<P> type, Consumer<P> handler) {
    notifications.put(method, params -> handler.accept(read(params, type)));
  }

  /** Reads JSON as one of the protocol's types. */
  <P> P read(@Nullable Object params, Class<P> type) {
    try {
      return required(json.getGson().fromJson(json.getGson().toJsonTree(params), type), "params");
    } catch (JsonParseException | IllegalArgumentException wrong) {
      throw new InputException("the params do not have the form that the protocol gives them");
    }
  }

  static <T> T required(@Nullable T part, String name) {
    if (part == null) {
      throw new InputException("the message has no " + name);
    }
    return part;
  }

  void enter(Stage next) {
    stage = next;
  }

  /**
   * Serves until the client exits or its input ends.
   *
   * @param whenIdle what to do each time that there is nothing to read
   * @return the exit status, which is 0 only if the client asked for a shutdown first
   */
  int serve(InputStream in, Runnable whenIdle) {
    Runnable catchUp =
        () -> {
          handleWaiting();
          whenIdle.run();
        };
    StreamMessageProducer messages =
        new StreamMessageProducer(new IdleWatch(in, catchUp), json) {
          @Override
          protected void fireError(Throwable broken) {
            waiting.add(() -> refuseBroken(broken));
          }
        };
    try {
      messages.listen(
          message -> {
            if (message instanceof NotificationMessage note && note.getMethod().equals("exit")) {
              messages.close();
            } else {
              receive(message);
            }
          });
      handleWaiting();
    } catch (JsonRpcException clientIsGone) {
      return 1;
    }
    return stage == Stage.SHUT_DOWN ? 0 : 1;
  }

  private void receive(Message message) {
    if (message instanceof RequestMessage request) {
      waiting.add(() -> answer(request));
    } else if (message instanceof NotificationMessage note) {
      if (note.getMethod().equals("$/cancelRequest")
          && note.getParams() instanceof JsonObject params
          && params.get("id") instanceof JsonPrimitive id) {
        cancelled.add(id.getAsString());
      }
      waiting.add(() -> obey(note));
    }
  }

  private void handleWaiting() {
    while (!waiting.isEmpty()) {
      waiting.remove().run();
    }
    cancelled.clear();
  }

  private void refuseBroken(Throwable broken) {
    if (broken instanceof Envelopes.Invalid invalid) {
      refuse(invalid.id, ResponseErrorCode.InvalidRequest, String.valueOf(invalid.getMessage()));
    } else {
      refuse(
          null,
          ResponseErrorCode.ParseError,
          "the message is not JSON after a Content-Length header");
    }
  }

  private void answer(RequestMessage request) {
    String method = request.getMethod();
    Function<@Nullable Object, @Nullable Object> handler = requests.get(method);
    if (stage != (method.equals("initialize") ? Stage.NEW : Stage.SERVING)) {
      refuse(request.getRawId(), stage.code, stage.refusal);
    } else if (handler == null) {
      refuse(
          request.getRawId(),
          ResponseErrorCode.MethodNotFound,
          "the server has no method " + Wording.quote(method));
    } else if (method.startsWith("textDocument/") && cancelled.contains(request.getId())) {
      refuse(request.getRawId(), ResponseErrorCode.RequestCancelled, "the request was cancelled");
    } else {
      try {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setResult(handler.apply(request.getParams()));
        client.consume(response);
      } catch (Renaming.Refused refused) {
        refuse(
            request.getRawId(),
            ResponseErrorCode.RequestFailed,
            String.valueOf(refused.getMessage()));
      } catch (InputException wrong) {
        refuse(
            request.getRawId(),
            ResponseErrorCode.InvalidParams,
            String.valueOf(wrong.getMessage()));
      } catch (RuntimeException | StackOverflowError fault) {
        refuse(request.getRawId(), ResponseErrorCode.InternalError, "the request failed: " + fault);
      }
    }
  }

  /** A notification has no answer, so one that is unknown is dropped, and a wrong one is logged. */
  private void obey(NotificationMessage note) {
    if (stage != Stage.SERVING) {
      return;
    }
    try {
      notifications.getOrDefault(note.getMethod(), params -> {}).accept(note.getParams());
    } catch (InputException wrong) {
      log(MessageType.Error, note.getMethod() + ": " + wrong.getMessage());
    } catch (RuntimeException fault) {
      log(MessageType.Error, note.getMethod() + " failed: " + fault);
    }
  }

  private void refuse(@Nullable Either<String, Number> id, ResponseErrorCode code, String message) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(id);
    response.setError(new ResponseError(code, message, null));
    client.consume(response);
  }

  void tell(String method, Object params) {
    NotificationMessage note = new NotificationMessage();
    note.setMethod(method);
    note.setParams(params);
    client.consume(note);
  }

  /** Sends a request whose answer would change nothing here. */
  void ask(String method, Object params) {
    RequestMessage request = new RequestMessage();
    request.setId(++questionsAsked);
    request.setMethod(method);
    request.setParams(params);
    client.consume(request);
  }

  void log(MessageType type, String message) {
    tell("window/logMessage", new MessageParams(type, message));
  }
}
