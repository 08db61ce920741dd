package dev.patois.lsp;

import dev.patois.editing.Document;
import dev.patois.engine.Catalog;
import dev.patois.engine.DialectComment;
import dev.patois.engine.Language;
import dev.patois.source.Remark;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file as the client has it.
 *
 * @param remarks its errors and warnings
 */
record Page(String uri, Positions positions, Document document, List<Remark> remarks) {
  /**
   * Reads a text in the dialect that its comment names, or else in its usual one, if it has any.
   */
  static @Nullable Page read(String uri, String text, Catalog catalog, @Nullable Language usual) {
    Positions positions = Positions.in(uri, text);
    DialectComment comment = DialectComment.in(positions.source(), catalog, usual);
    Language language = DialectComment.choose(comment, usual);
    if (language == null) {
      return null;
    }
    List<Remark> remarks = new ArrayList<>();
    if (comment != null && comment.warning() != null) {
      remarks.add(comment.warning());
    }
    Document document = Document.review(language, positions.source(), remarks::add);
    remarks.addAll(document.errors());
    return new Page(
        uri, positions, document.isShown() ? document : document.withErrorsOnly(), remarks);
  }

  Page among(List<Page> neighbours) {
    return new Page(
        uri, positions, document.among(neighbours.stream().map(Page::document).toList()), remarks);
  }

  Location location(Span span) {
    return new Location(uri, positions.range(span));
  }

  /** The protocol has no place for a cure, so it is the message's second line, as in a terminal. */
  Diagnostic diagnostic(Remark remark) {
    Span span = remark.span();
    String line =
        span.source() == positions.source() ? "" : "line " + span.line() + " of the decoded text: ";
    return new Diagnostic(
        positions.range(span),
        line + remark.message() + (remark.help() == null ? "" : "\nhelp: " + remark.help()),
        remark instanceof Warning ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
        "patois");
  }
}
