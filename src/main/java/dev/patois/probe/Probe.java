package dev.patois.probe;

import dev.patois.probe.input.Generator;
import dev.patois.probe.input.Reference;
import dev.patois.probe.input.Repertoire;
import dev.patois.probe.input.Term;
import dev.patois.probe.input.TermForm;
import dev.patois.probe.rival.Deadline;
import dev.patois.probe.rival.Rival;
import dev.patois.probe.rival.Trial;
import dev.patois.source.Kind;
import dev.patois.source.Wording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One search for differences: it writes inputs, runs both sides, shrinks, and groups. */
public final class Probe {
  /** Shrinking follows each helping, so that little is left unshrunk when time runs out. */
  private static final int HELPING = 2000;

  private static final int SHRUNK_IF_CHEAP = 8;
  private static final int SHRUNK_IF_DEAR = 2;

  // By these shares of the time, the last helping has been started, run and shrunk.
  private static final int PERCENT_TO_START = 60;
  private static final int PERCENT_TO_RUN = 82;
  private static final int PERCENT_TO_SHRINK = 94;

  /**
   * How far to search.
   *
   * @param count how many inputs to write
   * @param time the time for all of the run, or null for any
   * @param writesFiles whether to include the programs that must be whole files
   */
  public record Scope(long seed, long count, @Nullable Duration time, boolean writesFiles) {}

  /** Disagreements that look alike before shrinking. Only the first few of them are shrunk. */
  private static final class Cluster {
    int shrunk;
    @Nullable Finding finding;
  }

  private final Reference reference;
  private final Rival rival;
  private final Scope scope;
  private final Consumer<String> progress;
  private final Deadline deadline;
  private final Repertoire pieces;
  private final Causes causes;
  private final Shrinker shrinker;
  private final Map<List<Object>, Cluster> clusters = new HashMap<>();
  private final Map<List<String>, Finding> findings = new LinkedHashMap<>();

  /** What the other side cannot run at all, and would only fail on again. */
  private final Set<TermForm> lacking = new HashSet<>();

  private final Map<Term, Cause> causeOf = new HashMap<>();
  private boolean isOutOfTime;
  private long unshrunk;
  private long written;
  private long compared;

  /** {@code progress} hears a line about the state of the run, every so often. */
  public Probe(Reference reference, Rival rival, Scope scope, Consumer<String> progress) {
    this.reference = reference;
    this.rival = rival;
    this.scope = scope;
    this.progress = progress;
    this.deadline = Deadline.after(scope.time());
    this.pieces = new Repertoire(reference, rival.language());
    this.causes = new Causes(reference, rival.language(), pieces.search());
    this.shrinker = new Shrinker(reference, rival, pieces, causes);
  }

  public Differences run() {
    List<String> remarks = new ArrayList<>();
    boolean isHopeless =
        examine(pieces.atoms().subList(0, 1), deadline).stream()
            .anyMatch(trial -> trial.isFatal() || !rival.isCheap());
    if (isHopeless) {
      remarks.add("Even the simplest input goes wrong, so nothing else was tried.");
    } else {
      search();
    }
    if (isOutOfTime && scope.count() < Long.MAX_VALUE) {
      remarks.add("Time ran out before the last input. --time SECONDS allows more.");
    }
    if (unshrunk > 0) {
      remarks.add(
          "There was no time to shrink " + Wording.count(unshrunk, "more disagreement") + ".");
    }
    List<Finding> confirmed = confirm();
    if (confirmed.size() < findings.size()) {
      remarks.add(
          Wording.count(findings.size() - confirmed.size(), "difference")
              + " showed only in a program of many inputs. Does one statement disturb the next?");
    }
    if (rival.unexplained() > 0) {
      remarks.add(
          "A program of many inputs failed, and time ran out before the culprit was found.");
    }
    boolean hasLooseEnds = confirmed.size() < findings.size() || rival.unexplained() > 0;
    return new Differences(reference, confirmed, written, compared, hasLooseEnds, remarks);
  }

  private void search() {
    Deadline end = deadline.share(PERCENT_TO_RUN);
    noteLacks(examine(pieces.atoms().subList(1, pieces.atoms().size()), end));
    Generator generator = new Generator(pieces, reference, scope.seed(), scope.writesFiles());
    noteLacks(examine(generator.opening(), end));
    while (written < scope.count() && !deadline.share(PERCENT_TO_START).hasPassed()) {
      examine(Stream.generate(generator::next).limit(HELPING).toList(), end);
    }
    isOutOfTime = written < scope.count() || end.hasPassed();
  }

  /** A runtime error that costs nothing may be about the operands, and so rules nothing out. */
  private void noteLacks(List<Trial> disagreements) {
    for (Trial trial : disagreements) {
      if (trial.isFatal() && !(rival.isCheap() && trial.actual().error() == Kind.RUNTIME)) {
        lacking.add(trial.term().form());
      }
    }
  }

  /** Tries some terms, as far as the count allows, and answers those on which the sides differ. */
  private List<Trial> examine(List<Term> terms, Deadline end) {
    Map<TermForm, List<Term>> families = new LinkedHashMap<>();
    List<Term> allowed = terms.subList(0, (int) Math.min(terms.size(), scope.count() - written));
    for (Term term : allowed) {
      if (lacking.isEmpty()
          || term.all().stream().noneMatch(part -> lacking.contains(part.form()))) {
        families.computeIfAbsent(term.form(), form -> new ArrayList<>()).add(term);
      }
    }
    showProgress();
    List<Trial> trials = rival.attempt(List.copyOf(families.values()), end);
    written += allowed.size();
    compared += trials.size();
    shrinker.remember(trials);
    List<Trial> disagreements =
        trials.stream()
            .filter(Trial::differs)
            .sorted(Comparator.comparing(Trial::term, shrinker.smallestFirst()))
            .toList();
    showProgress();
    group(disagreements);
    return disagreements;
  }

  private void group(List<Trial> disagreements) {
    List<Trial> chosen = new ArrayList<>();
    List<Trial> rest = new ArrayList<>();
    for (Trial trial : disagreements) {
      Trial atom = shrinker.asMisshown(trial);
      if (atom != null) {
        record(atom);
      } else {
        int quota = rival.isCheap() ? SHRUNK_IF_CHEAP : SHRUNK_IF_DEAR;
        (clusterOf(trial).shrunk++ < quota ? chosen : rest).add(trial);
      }
    }
    List<Shrinker.Shrunk> smallest = shrinker.shrink(chosen, deadline.share(PERCENT_TO_SHRINK));
    for (int i = 0; i < chosen.size(); i++) {
      Trial trial = smallest.get(i).trial();
      // The cause of a large input would be a guess, and most likely one that is known already.
      if (smallest.get(i).isSmallest() || trial.term().isFlat() || findings.isEmpty()) {
        clusterOf(chosen.get(i)).finding = record(trial);
      } else {
        rest.add(chosen.get(i));
      }
    }
    for (Trial trial : rest) {
      Finding finding = clusterOf(trial).finding;
      if (finding == null) {
        unshrunk++;
      } else {
        finding.count++;
      }
    }
  }

  private Finding record(Trial smallest) {
    Cause cause = causeOf.computeIfAbsent(smallest.term(), term -> causes.of(smallest));
    Finding finding =
        findings.computeIfAbsent(cause.identity(), key -> new Finding(cause, smallest));
    finding.add(cause, smallest, shrinker.smallestFirst());
    return finding;
  }

  private Cluster clusterOf(Trial trial) {
    return clusters.computeIfAbsent(
        List.of(trial.term().outline(), trial.symptom()), key -> new Cluster());
  }

  /** The findings whose example is a disagreement on its own too, the most common first. */
  private List<Finding> confirm() {
    List<Finding> all = List.copyOf(findings.values());
    List<Trial> again = rival.confirm(all.stream().map(each -> each.example).toList(), deadline);
    for (int i = 0; i < all.size(); i++) {
      all.get(i).example = again.get(i);
    }
    return all.stream()
        .filter(finding -> finding.example.differs())
        .sorted(Comparator.comparingLong((Finding finding) -> -finding.count))
        .toList();
  }

  private void showProgress() {
    progress.accept(
        Wording.count(written, "input")
            + ", "
            + Wording.count(findings.size(), "difference")
            + ", "
            + deadline.elapsed().toSeconds()
            + " s");
  }
}
