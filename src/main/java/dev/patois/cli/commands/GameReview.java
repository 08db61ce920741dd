package dev.patois.cli.commands;

import dev.patois.ast.Node;
import dev.patois.engine.Language;
import dev.patois.engine.Review;
import dev.patois.engine.Syntax;
import dev.patois.jvm.GameFolder;
import dev.patois.language.Games;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Failure;
import dev.patois.source.Remark;
import dev.patois.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Checks a game's folder, and reports on the part of it that was asked about. */
final class GameReview {
  private final List<Remark> remarks = new ArrayList<>();
  private final Language language;
  private final Limits limits;
  private final GameFolder folder;
  private final Games.Findings findings;

  GameReview(GameFolder folder, Language language, Limits limits) {
    this.folder = folder;
    this.language = language;
    this.limits = limits;
    findings =
        folder.games().check(folder.files(), language.setup().semantics(), limits, this::read);
    Set<String> places = new HashSet<>();
    remarks.forEach(remark -> places.add(remark.span().toString()));
    findings.warnings().stream()
        .filter(warning -> !places.contains(warning.span().toString()))
        .forEach(remarks::add);
    remarks.sort(
        Comparator.comparing((Remark remark) -> remark.span().source().name())
            .thenComparingInt(remark -> remark.span().start()));
  }

  private Node read(Source source) {
    try {
      Syntax.Reading reading = language.syntax().program(source, limits);
      Review review = Review.of(reading);
      remarks.addAll(review.errors());
      remarks.addAll(review.warnings());
      return reading.program().body();
    } catch (Failure overLimit) {
      remarks.addAll(overLimit.diagnostics());
      return Node.Block.of(source.span(0, 0));
    }
  }

  boolean hasScript(Path file) {
    return findings.paths().contains(folder.pathOf(file));
  }

  /** How many of the game's scripts are at a path, or under it. */
  int countAt(Path path) {
    return (int)
        findings.paths().stream().map(folder.files()::nameOf).filter(nameIsAt(path)).count();
  }

  List<Remark> remarksAt(Path path) {
    Predicate<String> isThere = nameIsAt(path);
    return remarks.stream().filter(remark -> isThere.test(remark.span().source().name())).toList();
  }

  private Predicate<String> nameIsAt(Path path) {
    String inside = folder.pathOf(path);
    String file = folder.files().nameOf(inside);
    String under = folder.files().nameOf(inside.isEmpty() ? "" : inside + "/");
    return name -> name.equals(file) || name.startsWith(under);
  }
}
