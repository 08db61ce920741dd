package dev.patois.conformance;

import dev.patois.conformance.suite.Case;
import dev.patois.conformance.suite.JsonText;
import dev.patois.conformance.suite.SuiteReader;
import dev.patois.conformance.suite.SuiteWriter;
import dev.patois.engine.Catalog;
import dev.patois.json.Json;
import dev.patois.outcome.Outcome;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import java.util.Map;

/** The lines that a harness reads and writes: a case with no expectation, and then its outcome. */
public final class Protocol {
  private static final String SKIP = "skip";

  private Protocol() {}

  public static String question(Case testCase) {
    return JsonText.asciiLine(SuiteWriter.question(testCase));
  }

  /** The line that answers a question. One that cannot be read gets only a message. */
  public static String answer(Source question, Catalog catalog, Implementation implementation) {
    Reply reply;
    try {
      Case testCase = SuiteReader.question(question);
      reply = inKnownDialect(testCase, catalog, implementation);
    } catch (InputException unreadable) {
      reply = Reply.crashed(String.valueOf(unreadable.getMessage()));
    }
    Map<String, Object> parts = reply.outcome().parts();
    parts.remove("stdout", "");
    return JsonText.line(
        reply.isSkipped() ? Map.of(SKIP, String.valueOf(reply.outcome().message())) : parts);
  }

  private static Reply inKnownDialect(
      Case testCase, Catalog catalog, Implementation implementation) {
    try {
      catalog.descriptor(testCase.dialect());
    } catch (InputException unknown) {
      return Reply.skipped(String.valueOf(unknown.getMessage()));
    }
    return implementation.replySafely(testCase);
  }

  /** Reads an answer, or throws an {@link InputException} that says what is wrong with it. */
  public static Reply reply(String answer) {
    Json json = Json.parse(Source.of("answer", answer));
    json.allowOnly("type", "text", "stdout", "error", "line", "column", "message", "help", SKIP);
    Json reason = json.get(SKIP);
    if (reason != null) {
      return Reply.skipped(reason.string());
    }
    Outcome outcome = SuiteReader.outcome(json);
    boolean isSilent = outcome.stdout() == null && !outcome.brokeDown();
    return Reply.of(isSilent ? outcome.withStdout("") : outcome);
  }
}
