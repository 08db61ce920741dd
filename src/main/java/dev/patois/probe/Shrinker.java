package dev.patois.probe;

import dev.patois.conformance.suite.Case;
import dev.patois.probe.input.Reference;
import dev.patois.probe.input.Repertoire;
import dev.patois.probe.input.Term;
import dev.patois.probe.input.TermForm;
import dev.patois.probe.rival.Deadline;
import dev.patois.probe.rival.Rival;
import dev.patois.probe.rival.Trial;
import dev.patois.runtime.JavaValues;
import dev.patois.value.ListValue;
import dev.patois.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the input of a disagreement smaller, step by step, for as long as the sides disagree. */
final class Shrinker {
  /** How many smaller inputs a disagreement tries in one round, if each round costs a process. */
  private static final int WIDE = 200;

  private static final int MOST_REMEMBERED = 200_000;
  private static final int FILLERS = 3;

  private final Reference reference;
  private final Rival rival;
  private final Repertoire pieces;
  private final Causes causes;
  private final Tracer tracer;
  private final Comparator<Sized> order =
      Comparator.comparingInt(Sized::weight)
          .thenComparingInt(Sized::length)
          .thenComparingInt(Sized::rank);

  /** The disagreement of each term that was tried, or nothing if there was none. */
  private final Map<Term, Optional<Trial>> known = new HashMap<>();

  private final Map<Term, Integer> ranks = new HashMap<>();

  /** The atoms that the other side shows wrongly, by what each side shows. */
  private final Map<List<String>, Trial> misshown = new HashMap<>();

  /** A smallest disagreement, or the smallest that there was time to find. */
  record Shrunk(Trial trial, boolean isSmallest) {}

  /** A term with the measures by which it is smaller than another, in their order. */
  private record Sized(Term term, int weight, int length, int rank) {}

  /** One disagreement on its way down. */
  private final class Descent {
    Trial best;
    Deque<Term> untried;

    Descent(Trial start) {
      best = start;
      untried = nextSteps();
    }

    /** Goes as far as known results allow, and says what it would like to know next. */
    List<Term> advance(int most) {
      while (!untried.isEmpty() && known.containsKey(untried.peek())) {
        Trial next = known.getOrDefault(untried.remove(), Optional.empty()).orElse(null);
        if (next != null && keepsTheCause(best, next)) {
          best = next;
          untried = nextSteps();
        }
      }
      return untried.stream().filter(term -> !known.containsKey(term)).limit(most).toList();
    }

    /** An input that ends in an error takes a process of its own, so each kind keeps to itself. */
    Deque<Term> nextSteps() {
      Deque<Term> steps = smallerThan(best.term());
      if (!rival.isCheap()) {
        steps.removeIf(
            term -> !known.containsKey(term) && reference.run(term).error() != best.ours().error());
      }
      return steps;
    }
  }

  Shrinker(Reference reference, Rival rival, Repertoire pieces, Causes causes) {
    this.reference = reference;
    this.rival = rival;
    this.pieces = pieces;
    this.causes = causes;
    this.tracer = new Tracer(reference.language());
    pieces.atoms().forEach(atom -> ranks.put(atom, ranks.size()));
  }

  void remember(List<Trial> trials) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    trials.forEach(this::remember);
  }

  private void remember(Trial trial) {
    boolean differs = trial.differs();
    known.put(trial.term(), differs ? Optional.of(trial) : Optional.empty());
    if (differs && trial.term().isAtom() && trial.theirs().outcome().message() == null) {
      misshown.putIfAbsent(trial.shown(), trial);
    }
  }

  /** The disagreement on an atom that is all there is to this one, if there is such. */
  @Nullable Trial asMisshown(Trial trial) {
    return misshown.get(trial.shown());
  }

  /**
   * The smallest form of each disagreement. They descend together, to share each round's process.
   */
  List<Shrunk> shrink(List<Trial> disagreements, Deadline deadline) {
    List<Descent> descents = disagreements.stream().map(Descent::new).toList();
    List<Descent> going = new ArrayList<>(descents);
    while (!going.isEmpty() && !deadline.hasPassed()) {
      Set<Term> asked = new HashSet<>();
      List<List<Term>> families = new ArrayList<>();
      for (Descent descent : going) {
        List<Term> wanted = descent.advance(rival.isCheap() ? 1 : WIDE);
        families.add(wanted.stream().filter(asked::add).toList());
      }
      going.removeIf(descent -> descent.untried.isEmpty());
      rival.attempt(families, deadline).forEach(this::remember);
      families.forEach(this::giveUpOnUntried);
    }
    Set<Descent> unfinished = Set.copyOf(going);
    going.forEach(descent -> descent.advance(0));
    return descents.stream()
        .map(descent -> new Shrunk(descent.best, !unfinished.contains(descent)))
        .toList();
  }

  /** What was passed over in favour of a disagreement before it may be asked for again. */
  private void giveUpOnUntried(List<Term> family) {
    for (Term term : family) {
      if (known.computeIfAbsent(term, untried -> Optional.empty()).isPresent()) {
        return;
      }
    }
  }

  Comparator<Term> smallestFirst() {
    return Comparator.comparing(this::sized, order);
  }

  /**
   * Dropping a part is always progress. Changing a value could trade one fault for another, which
   * would then go unreported, so in a single operation it must leave the types or else the results
   * as they were.
   */
  private boolean keepsTheCause(Trial from, Trial to) {
    Term term = from.term();
    boolean isOneOperation = term.isFlat() && !term.isAtom() && term.form().isExpression();
    if (isOneOperation && !term.parts().contains(to.term()) && asMisshown(to) != null) {
      // A wrong result stays wrong, even if the right one would have been shown wrongly too.
      return to.shown().equals(from.shown());
    }
    if (to.term().weight() < term.weight()) {
      return true;
    }
    boolean isAlike =
        !term.isFlat()
            || types(term).equals(types(to.term()))
            || (from.expected().equals(to.expected()) && from.actual().equals(to.actual()));
    return isAlike
        && from.symptom().equals(to.symptom())
        && Objects.equals(causes.decidingModule(from), causes.decidingModule(to));
  }

  private List<String> types(Term term) {
    return term.all().stream().filter(Term::isAtom).map(this::type).toList();
  }

  private String type(Term atom) {
    String topic = atom.form().topic();
    return topic.isEmpty() ? String.valueOf(reference.run(atom).type()) : topic;
  }

  private Deque<Term> smallerThan(Term term) {
    Set<Term> candidates = new LinkedHashSet<>();
    for (Term grouping : term.groupings()) {
      candidates.addAll(grouping.all());
      candidates.addAll(grouping.variations(this::substitutes));
    }
    Stream.ofNullable(usualSpelling(term)).forEach(candidates::add);
    if (!term.isAtom()) {
      Stream.ofNullable(value(term)).forEach(candidates::add);
      candidates.addAll(operationsIn(term));
    }
    Sized bound = sized(term);
    return candidates.stream()
        .map(this::sized)
        .filter(candidate -> order.compare(candidate, bound) < 0)
        .sorted(order)
        .map(Sized::term)
        .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** What could stand in the place of a part. */
  private List<Term> substitutes(Term part) {
    if (part.isAtom()) {
      return pieces.atoms();
    }
    List<Term> substitutes = new ArrayList<>();
    for (Term inner : part.parts()) {
      if (inner.form().isExpression() == part.form().isExpression()) {
        substitutes.add(inner);
      }
    }
    if (part.form().isExpression()) {
      IntStream.range(0, FILLERS).mapToObj(pieces::number).forEach(substitutes::add);
      Stream.ofNullable(value(part)).forEach(substitutes::add);
      Stream.ofNullable(usualSpelling(part)).forEach(substitutes::add);
    } else {
      substitutes.add(pieces.plainest(pieces.statements().get(0)));
    }
    return substitutes;
  }

  private @Nullable Term usualSpelling(Term term) {
    TermForm usual = pieces.search().aliases().get(term.form());
    return usual == null ? null : new Term(usual, term.parts());
  }

  /** A literal for an expression's value. */
  private @Nullable Term value(Term term) {
    Case input = reference.speller().asCase(term);
    Object value = input.isProgram() ? null : reference.valueOf(input);
    return value == null ? null : pieces.literal(value);
  }

  /**
   * Each operation that the reference performs in a run, on its own. It takes a fault out of the
   * loop or the long expression in which it was met.
   */
  private List<Term> operationsIn(Term term) {
    List<Term> operations = new ArrayList<>();
    for (Tracer.Applied rule : tracer.trace(reference.speller().asCase(term))) {
      List<Term> operands =
          rule.operands().stream().flatMap(value -> Stream.ofNullable(literal(value))).toList();
      operations.addAll(operands);
      Stream.ofNullable(rule.result())
          .map(this::literal)
          .filter(Objects::nonNull)
          .forEach(operations::add);
      TermForm operator = pieces.search().bySymbol(rule.action(), rule.operands().size());
      if (operator != null && operands.size() == rule.operands().size()) {
        operations.add(new Term(operator, operands));
      }
    }
    return operations;
  }

  private @Nullable Term literal(Value value) {
    return value instanceof ListValue ? null : pieces.literal(JavaValues.toJava(value));
  }

  private Sized sized(Term term) {
    int rank = 0;
    for (Term part : term.all()) {
      rank += part.isAtom() ? ranks.getOrDefault(part, ranks.size()) : 0;
    }
    return new Sized(term, term.weight(), reference.speller().display(term).length(), rank);
  }
}
