package dev.patois.versions;

import dev.patois.ast.Node;
import dev.patois.engine.Language;
import dev.patois.engine.Syntax.Reading;
import dev.patois.language.Versioning;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one version makes of a text: its errors, and its tree as a flat list of clauses. */
final class Rendition {
  final Language language;
  final Versioning versioning;
  final Reading reading;
  final List<Clause> clauses = new ArrayList<>();
  private final Source text;
  private final Map<List<?>, Clause> openers = new HashMap<>();
  private final Map<Integer, Clause> byStart = new HashMap<>();

  Rendition(Language language, Source text, Limits limits) {
    this.language = language;
    this.versioning = Objects.requireNonNull(language.provider().versioning());
    this.text = text;
    // A front end may take a token's text from its span, so spans must not lead to the original.
    this.reading = language.syntax().program(Source.of(text.name(), text.text()), limits);
    add(tree(), null, false);
  }

  Node tree() {
    return reading.program().body();
  }

  List<Diagnostic> errors() {
    return reading.parse().errors();
  }

  /** Where a place in what was read is in the original. */
  Span origin(Span place) {
    return text.span(place.start(), place.end());
  }

  @Nullable Clause at(int start) {
    return byStart.get(start);
  }

  String fold(String name) {
    return language.setup().names().fold(name);
  }

  /** What a clause says, whatever is around it. */
  String gloss(Clause clause) {
    return Gloss.plain(this::fold).of(clause.node);
  }

  /** Each clause with its depth. Two texts that give the same outline have the same tree. */
  List<String> outline() {
    return clauses.stream().map(it -> it.depth + (it.isElse ? " else " : " ") + gloss(it)).toList();
  }

  private void add(Node node, @Nullable Clause parent, boolean isElse) {
    Node wrapped = versioning.wrappedBy(node);
    if (wrapped != null) {
      add(wrapped, parent, isElse);
    } else if (node instanceof Node.Block block) {
      block.statements().forEach(statement -> add(statement, parent, isElse));
    } else if (node instanceof Node.If choice && isWritten(node)) {
      addLadder(choice, parent, isElse);
    } else if (isWritten(node)) {
      Clause clause = keep(node, parent, isElse);
      Node.Lambda function = clause.defined();
      if (function != null) {
        add(function.body(), clause, false);
      } else if (node instanceof Node.Loop loop) {
        add(loop.body(), clause, false);
      } else if (node instanceof Node.ForEach loop) {
        add(loop.body(), clause, false);
      }
    }
  }

  /** Each test is in the {@code else} of the one before, however that was written. */
  private void addLadder(Node.If choice, @Nullable Clause parent, boolean isElse) {
    Clause last = null;
    for (Node.Branch branch : choice.branches()) {
      Clause test = last == null ? keep(branch, parent, isElse) : keep(branch, last, true);
      test.opener = last == null ? test.opener : last.opener;
      last = test;
      add(branch.body(), last, false);
    }
    if (choice.otherwise() != null) {
      add(choice.otherwise(), last, true);
    }
  }

  private boolean isWritten(Node statement) {
    return statement.span().start() < statement.span().end() && !(statement instanceof Node.Focus);
  }

  private Clause keep(Node node, @Nullable Clause parent, boolean isElse) {
    Clause clause = new Clause(node, origin(node.span()).start(), parent, isElse);
    clause.opener = openers.computeIfAbsent(Arrays.asList(parent, isElse), block -> clause);
    clauses.add(clause);
    byStart.putIfAbsent(clause.start(), clause);
    return clause;
  }
}
