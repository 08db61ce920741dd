package dev.patois.playground;

import dev.patois.ast.Node;
import dev.patois.editing.Bindings;
import dev.patois.editing.Colours;
import dev.patois.editing.Constants;
import dev.patois.editing.Document;
import dev.patois.editing.Lexicon;
import dev.patois.engine.DialectComment;
import dev.patois.engine.Language;
import dev.patois.engine.Review;
import dev.patois.engine.Syntax;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Remark;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What the editor draws over a source: colours, errors, warnings and poetic numbers' values. */
final class Markings {
  private Markings() {}

  static Map<String, ?> of(Request request) {
    List<Object> colours = new ArrayList<>();
    List<Object> poetic = new ArrayList<>();
    List<Remark> remarks = new ArrayList<>();
    String declared = "";
    try {
      DialectComment comment =
          DialectComment.in(request.source(), request.language().catalog(), request.language());
      if (comment != null && comment.language() != null) {
        declared = comment.language().name();
      } else if (comment != null && comment.warning() != null) {
        remarks.add(comment.warning());
      }
      Syntax.Reading reading = request.read();
      Review review = Review.of(reading);
      remarks.addAll(review.errors());
      remarks.addAll(review.warnings());
      Document document = document(request, reading, review);
      if (!document.isShown()) {
        // A scrambled file's places are in its decoded text, which the editor does not hold.
        document = document.withErrorsOnly();
        Span start = request.source().span(0, 0);
        remarks.clear();
        review.errors().forEach(it -> remarks.add(new Diagnostic(it.kind(), start, it.message())));
      }
      for (Colours.Coloured token : Colours.of(document)) {
        colours.add(piece(token.span(), token.role().name().toLowerCase(Locale.ROOT)));
      }
      Constants constants = new Constants(document);
      for (Node.Literal number : constants.poeticNumbers()) {
        poetic.add(piece(number.span(), constants.textOf(number)));
      }
    } catch (Failure overLimit) {
      remarks.addAll(overLimit.diagnostics());
    }
    return Map.of(
        "colours", colours, "poetic", poetic, "remarks", remarks(remarks), "declared", declared);
  }

  private static Document document(Request request, Syntax.Reading reading, Review review) {
    Language language = request.language();
    Source source = request.source();
    Node tree = reading.program().body();
    Span whole = source.span(0, source.text().length());
    Bindings bindings =
        new Bindings(tree, whole, language.descriptor().names(), Lexicon.of(language).facts());
    return new Document(
        language, source, tree, reading.parse().lexemes(), review.errors(), bindings);
  }

  static List<?> remarks(List<? extends Remark> remarks) {
    return remarks.stream().map(Markings::remark).toList();
  }

  private static Map<String, ?> remark(Remark remark) {
    return Map.of(
        "severity", remark instanceof Warning ? "warning" : "error",
        "place", piece(remark.span(), remark.message()),
        "help", Objects.requireNonNullElse(remark.help(), ""),
        "edits", remark.edits().stream().map(it -> piece(it.span(), it.replacement())).toList(),
        "rendered", remark.render());
  }

  private static List<?> piece(Span span, String text) {
    return List.of(span.start(), span.end(), text);
  }
}
