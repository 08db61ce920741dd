package dev.patois.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The figures for code that is warmed up, which JMH times. */
final class WarmRows {
  private static final List<String> FORMULA_DIALECTS = List.of("Betty", "Blizzard", "Piklib");

  private final Figures table;
  private final Timer timer;

  WarmRows(Figures table, Timer timer) {
    this.table = table;
    this.timer = timer;
  }

  void formula() {
    List<Timer.Job> bySlot = new ArrayList<>();
    bySlot.add(new Timer.Job(Again.Java.class, Map.of()));
    for (String dialect : FORMULA_DIALECTS) {
      bySlot.add(
          new Timer.Job(Again.BySlot.class, Map.of("dialect", dialect.toLowerCase(Locale.ROOT))));
    }
    bySlot.add(2, new Timer.Job(Again.Spel.class, Map.of()));
    timer.takeTurns(bySlot);
    Figures.Time spel = new Figures.Time("Compiled SpEL", timer.nanos(Again.Spel.class));
    table.against("Formula in hand-written Java", timer.nanos(Again.Java.class), spel);
    for (String dialect : FORMULA_DIALECTS) {
      table.against("Formula by slot, " + dialect, in(dialect, Again.BySlot.class), spel);
    }
    List<Figures.Time> peers = peers(Again.Mvel.class, Again.Jexl.class, Again.CelJava.class);
    for (String dialect : FORMULA_DIALECTS) {
      table.faster("Formula from a map, " + dialect, in(dialect, Again.FromMap.class), peers);
    }
  }

  void once() {
    List<Figures.Time> peers = peers(Once.Mvel.class, Once.Jexl.class, Once.CelJava.class);
    for (String dialect : FORMULA_DIALECTS) {
      table.faster("Parse and evaluate once, " + dialect, in(dialect, Once.InDialect.class), peers);
    }
  }

  void workloads() {
    for (Workload workload : List.of(Workload.FIB, Workload.COLLATZ, Workload.SIEVE)) {
      double nanos = timer.nanos(WholePrograms.Java.class, Map.of("workload", workload.name()));
      Figures.Time java = new Figures.Time("Hand-written Java", nanos);
      table.against(workload.label("betty"), in("betty", workload), java);
      table.against(workload.label("rockstar"), in("rockstar", workload), java);
      table.against(workload.label("rockstar-1"), in("rockstar-1", workload), java);
    }
  }

  void growth() {
    for (String dialect : List.of("betty", "rockstar")) {
      growth(dialect, Workload.WORDS, Workload.WORDS_TENFOLD);
      growth(dialect, Workload.SIEVE_TENTH, Workload.SIEVE);
    }
  }

  private void growth(String dialect, Workload small, Workload large) {
    Figures.Time base = new Figures.Time("A tenth of the size", in(dialect, small));
    table.against(large.label(dialect), in(dialect, large), base);
  }

  private List<Figures.Time> peers(Class<?> mvel, Class<?> jexl, Class<?> cel) {
    return List.of(
        new Figures.Time("MVEL", timer.nanos(mvel)),
        new Figures.Time("JEXL", timer.nanos(jexl)),
        new Figures.Time("cel-java", timer.nanos(cel)));
  }

  private double in(String dialect, Class<?> benchmark) {
    return timer.nanos(benchmark, Map.of("dialect", dialect.toLowerCase(Locale.ROOT)));
  }

  private double in(String dialect, Workload workload) {
    return timer.nanos(
        WholePrograms.InDialect.class, Map.of("dialect", dialect, "workload", workload.name()));
  }
}
