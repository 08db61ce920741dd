package dev.patois.probe.rival;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.conformance.Reply;
import dev.patois.conformance.suite.Case;
import dev.patois.jvm.DeepStack;
import dev.patois.outcome.Outcome;
import dev.patois.probe.input.Reference;
import dev.patois.probe.input.Term;
import dev.patois.source.InputException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An implementation that starts a process for each program, and so is given many inputs in one. */
final class CommandRival extends Rival {
  private static final int MOST_IN_A_PROGRAM = 500;

  /**
   * The programs that are run before any result is used. It is fixed, so that jobs change nothing.
   */
  private static final int WAVE = 8;

  private final Reference reference;
  private final BiFunction<Case, Duration, Reply> launcher;
  private final Patience patience;
  private final ExecutorService workers;
  private final Bulk.Member mark;
  private final ErrorSampler errors = new ErrorSampler();
  private final Set<Term> runAlone = new HashSet<>();
  private int namesGiven;
  private int unexplained;

  CommandRival(
      Reference reference,
      BiFunction<Case, Duration, Reply> launcher,
      Patience patience,
      int jobs) {
    this.reference = reference;
    this.launcher = launcher;
    this.patience = patience;
    Bulk.Member printed = reference.speller().canPrint() ? member(Bulk.MARK, 0, "") : null;
    if (printed == null || printed.ours().error() != null || "".equals(printed.ours().stdout())) {
      throw new InputException(
          reference.name() + " has no print statement, so --command sees nothing; use --harness");
    }
    this.mark = printed;
    this.workers = Executors.newFixedThreadPool(jobs, DeepStack::thread);
  }

  @Override
  public List<Trial> attempt(List<List<Term>> families, Deadline deadline) {
    List<Bulk.Member> joinable = new ArrayList<>();
    List<Bulk.Member> failing = new ArrayList<>();
    Map<Bulk.Member, Integer> places = new IdentityHashMap<>();
    List<Bulk> programs = new ArrayList<>();
    for (int family = 0; family < families.size() && !deadline.hasPassed(); family++) {
      int start = failing.size();
      for (Term term : families.get(family)) {
        Bulk.Member member = member(term, family, nextSuffix());
        if (member != null && member.ours().error() != null) {
          places.put(member, failing.size() - start);
          failing.add(member);
        } else if (member != null && canJoin(member)) {
          joinable.add(member);
          errors.noteClean(term);
        } else if (member != null) {
          programs.add(new Bulk(List.of(member)));
        }
      }
    }
    // The first of each family comes before the second of any.
    failing.sort(Comparator.comparingInt(member -> places.getOrDefault(member, 0)));
    List<Bulk> shared = Bulk.cut(joinable, MOST_IN_A_PROGRAM);
    Deque<Bulk.Member> chosen = new ArrayDeque<>(errors.choose(failing, WAVE + shared.size()));
    for (Bulk bulk : shared) {
      List<Bulk.Member> members = new ArrayList<>(bulk.members());
      if (!chosen.isEmpty() && canJoin(chosen.getLast())) {
        members.add(chosen.removeLast());
      }
      programs.add(new Bulk(members));
    }
    chosen.forEach(member -> programs.add(new Bulk(List.of(member))));
    return runAll(programs, deadline);
  }

  private boolean canJoin(Bulk.Member member) {
    return reference.speller().canJoin(member.term())
        && !String.valueOf(member.ours().stdout()).contains(mark.ours().stdout());
  }

  /** Some languages allow only letters in a name. */
  private String nextSuffix() {
    StringBuilder suffix = new StringBuilder("z");
    for (int rest = ++namesGiven; rest > 0; rest /= 26) {
      suffix.append((char) ('a' + rest % 26));
    }
    return suffix.toString();
  }

  private Bulk.@Nullable Member member(Term term, int family, String suffix) {
    String statements;
    try {
      statements = reference.speller().statements(term, suffix);
    } catch (IllegalArgumentException unspellable) {
      return null;
    }
    Case alone = reference.speller().asProgram(term, statements);
    Outcome ours = reference.run(alone);
    return Reference.isFair(ours) && UTF_8.newEncoder().canEncode(statements + ours.stdout())
        ? new Bulk.Member(term, family, statements, alone, ours)
        : null;
  }

  /** The smallest programs go first, so that a failure is traced to its input soonest. */
  private List<Trial> runAll(List<Bulk> programs, Deadline deadline) {
    List<Trial> trials = new ArrayList<>();
    Set<Integer> fatal = new HashSet<>();
    List<Bulk> pending = new ArrayList<>(programs);
    boolean hasFailed = false;
    while (!pending.isEmpty() && !deadline.hasPassed()) {
      List<Bulk> next = pending.subList(0, Math.min(WAVE, pending.size()));
      List<Bulk> wave = List.copyOf(next);
      next.clear();
      List<Future<Bulk.Harvest>> harvests =
          wave.stream().map(bulk -> start(bulk, deadline)).toList();
      for (int i = 0; i < wave.size(); i++) {
        Bulk.Harvest harvest = await(harvests.get(i));
        trials.addAll(harvest.trials());
        pending.addAll(harvest.rest());
        hasFailed |= !harvest.rest().isEmpty();
        if (wave.get(i).members().size() == 1 && !harvest.trials().isEmpty()) {
          Bulk.Member only = wave.get(i).members().get(0);
          if (harvest.trials().get(0).differs()) {
            runAlone.add(only.term());
            fatal.add(only.family());
          }
        }
      }
      pending.replaceAll(bulk -> without(fatal, bulk));
      pending.removeIf(bulk -> bulk.members().isEmpty());
      pending.sort(Comparator.comparingInt(bulk -> bulk.members().size()));
    }
    unexplained += hasFailed && fatal.isEmpty() && deadline.hasPassed() ? 1 : 0;
    return trials;
  }

  private static Bulk without(Set<Integer> families, Bulk bulk) {
    return new Bulk(
        bulk.members().stream().filter(member -> !families.contains(member.family())).toList());
  }

  private Future<Bulk.Harvest> start(Bulk bulk, Deadline deadline) {
    Bulk.Member first = bulk.members().get(0);
    if (bulk.members().size() > 1) {
      Case program = bulk.program(reference.speller(), mark);
      String line = String.valueOf(mark.ours().stdout());
      return launch(program, reply -> bulk.harvest(reply, line), deadline);
    }
    Bulk.Member plain = Objects.requireNonNullElse(member(first.term(), first.family(), ""), first);
    Case program =
        plain.alone().asProgram(plain.alone().source(), Reference.expectation(plain.ours(), true));
    return launch(
        program, reply -> new Bulk.Harvest(List.of(plain.judged(reply)), List.of()), deadline);
  }

  private Future<Bulk.Harvest> launch(
      Case program, Function<Reply, Bulk.Harvest> reader, Deadline deadline) {
    return workers.submit(
        () -> {
          Reply reply = patience.await(time -> launcher.apply(program, time), deadline);
          return reply == null ? new Bulk.Harvest(List.of(), List.of()) : reader.apply(reply);
        });
  }

  private static Bulk.Harvest await(Future<Bulk.Harvest> harvest) {
    try {
      return harvest.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UncheckedIOException(new InterruptedIOException("the run was interrupted"));
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  @Override
  public List<Trial> confirm(List<Trial> trials, Deadline deadline) {
    List<Bulk> programs = new ArrayList<>();
    for (Trial trial : trials) {
      Bulk.Member member = member(trial.term(), programs.size(), "");
      if (member != null && !runAlone.contains(trial.term())) {
        programs.add(new Bulk(List.of(member)));
      }
    }
    Map<Term, Trial> again = new HashMap<>();
    runAll(programs, deadline).forEach(trial -> again.put(trial.term(), trial));
    return trials.stream().map(trial -> again.getOrDefault(trial.term(), trial)).toList();
  }

  @Override
  public boolean isCheap() {
    return false;
  }

  @Override
  public int unexplained() {
    return unexplained;
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
