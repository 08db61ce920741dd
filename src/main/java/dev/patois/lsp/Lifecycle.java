package dev.patois.lsp;

import dev.patois.source.InputException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Where the conversation stands, and the answers that the protocol wants at each stage. */
final class Lifecycle {
  /** The stages, in order, each with the error for a request that does not belong in it. */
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

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile Stage stage = Stage.NEW;

  void enter(Stage next) {
    stage = next;
  }

  boolean isServing() {
    return stage == Stage.SERVING;
  }

  /** Answers a request that belongs in a stage. Whatever goes wrong becomes an error response. */
  <T extends @Nullable Object> CompletableFuture<T> answer(Stage wanted, Supplier<T> work) {
    if (stage != wanted) {
      return refuse(stage.code, stage.refusal);
    }
    try {
      return CompletableFuture.completedFuture(work.get());
    } catch (InputException wrong) {
      return refuse(ResponseErrorCode.InvalidParams, String.valueOf(wrong.getMessage()));
    } catch (RuntimeException | StackOverflowError fault) {
      return refuse(ResponseErrorCode.InternalError, "the request failed: " + fault);
    }
  }

  private static <T extends @Nullable Object> CompletableFuture<T> refuse(
      ResponseErrorCode code, String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(new ResponseError(code, message, null)));
  }

  /** The status is 0 only if the client asked for a shutdown first. */
  void end() {
    status.complete(stage == Stage.SHUT_DOWN ? 0 : 1);
  }

  int awaitEnd() {
    return status.join();
  }
}
