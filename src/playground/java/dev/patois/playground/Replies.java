package dev.patois.playground;

import dev.patois.conformance.InProcess;
import dev.patois.conformance.Runner;
import dev.patois.conformance.Status;
import dev.patois.conformance.Verdict;
import dev.patois.conformance.suite.SuiteReader;
import dev.patois.engine.Answer;
import dev.patois.engine.Catalog;
import dev.patois.engine.Descriptor;
import dev.patois.engine.Executable;
import dev.patois.inspect.Explanation;
import dev.patois.inspect.SyntaxJson;
import dev.patois.json.Json;
import dev.patois.outcome.Outcome;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Answers each kind of request. The page's {@code protocol.ts} gives their shapes. */
final class Replies {
  private final Catalog catalog;

  Replies(Catalog catalog) {
    this.catalog = catalog;
  }

  String to(String request, Consumer<String> printed) throws IOException {
    Json json = Json.parse(Source.of("the request", request));
    Json kind = json.require("kind");
    return switch (kind.string()) {
      case "catalog" -> PlainJson.of(catalog());
      case "analyse" -> PlainJson.of(Markings.of(Request.of(json, catalog)));
      case "run" -> PlainJson.of(run(Request.of(json, catalog), new Printer(printed)));
      case "explain" -> explain(Request.of(json, catalog));
      case "tree" -> tree(Request.of(json, catalog));
      case "suite" -> PlainJson.of(suite(json.require("text").string()));
      default -> throw kind.error("unknown kind of request");
    };
  }

  private Map<String, ?> catalog() {
    return Map.of(
        "dialects",
        catalog.names().stream().map(catalog::descriptor).map(Replies::dialect).toList(),
        "modules",
        catalog.modules().stream().map(Replies::module).toList());
  }

  private static Map<String, ?> dialect(Descriptor dialect) {
    return Map.of(
        "name", dialect.name(),
        "summary", dialect.summary(),
        "grammar", dialect.grammar(),
        "modules", dialect.modules());
  }

  private static Map<String, ?> module(SemanticsModule module) {
    return Map.of("name", module.name(), "summary", module.summary());
  }

  private static Map<String, ?> run(Request request, Writer output) {
    try {
      Executable script = request.language().compile(request.read().whole());
      Answer answer = script.run(request.environment().withOutput(output).withDiagnostics(output));
      Map<String, Object> outcome = new LinkedHashMap<>(Outcome.shown(answer).parts());
      outcome.put("isText", !outcome.isEmpty() && isText(answer));
      return Map.of("outcome", outcome, "errors", List.of());
    } catch (Failure failure) {
      return Map.of(
          "outcome", Outcome.failure(failure.first()).parts(),
          "errors", Markings.remarks(failure.diagnostics()));
    }
  }

  /** Each language has its own names for types, but "2" and 2 differ in all of them. */
  private static boolean isText(Answer answer) {
    try {
      return answer.plain() instanceof String;
    } catch (Failure noJavaValue) {
      return false;
    }
  }

  private static String explain(Request request) {
    return Explanation.of(request.language(), request.source(), request.environment()).json();
  }

  private static String tree(Request request) throws IOException {
    StringWriter json = new StringWriter();
    try {
      SyntaxJson.write(request.read().whole().body(), json);
      return json.toString();
    } catch (Failure failure) {
      return PlainJson.of(Map.of("errors", Markings.remarks(failure.diagnostics())));
    }
  }

  /** The page never asks for this. It is here so that the suites test the very file that ships. */
  private List<Map<String, ?>> suite(String text) {
    return new Runner(new InProcess(catalog, InProcess.DEFAULT_LIMITS))
        .run(new SuiteReader(catalog).read(Source.of("the suite", text))).stream()
            .<Map<String, ?>>map(Replies::verdict)
            .toList();
  }

  private static Map<String, ?> verdict(Verdict verdict) {
    return Map.of(
        "name", verdict.testCase().name(),
        "passed", verdict.status() == Status.PASSED,
        "expected", verdict.testCase().expected().parts(),
        "actual", verdict.actual().parts());
  }

  private static final class Printer extends Writer {
    private final Consumer<String> printed;

    Printer(Consumer<String> printed) {
      this.printed = printed;
    }

    @Override
    public void write(String text) {
      printed.accept(text);
    }

    @Override
    public void write(char[] characters, int offset, int length) {
      write(new String(characters, offset, length));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
