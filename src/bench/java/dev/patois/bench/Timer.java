package dev.patois.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** Times benchmarks with JMH, each once and in JVMs of its own. */
final class Timer {
  /** Without a fixed, pre-touched heap, the figures drift with the collector's resizing. */
  private static final String[] JVM_FLAGS = {
    "-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC"
  };

  private static final int MEASUREMENTS = 5;
  private static final TimeValue ITERATION = TimeValue.milliseconds(400);

  /** A parser is a lot of code, which the JIT takes longer to finish with. */
  private static final int PARSER_WARMUPS = 15;

  private static final int WARMUPS = 4;

  /** At a few nanoseconds, where the JIT happens to put the code shows, so one JVM is too few. */
  private static final int FORMULA_FORKS = 3;

  record Job(Class<?> benchmark, Map<String, String> parameters) {}

  private final Map<Job, ListStatistics> timed = new HashMap<>();
  private final boolean smoke;

  /** A smoke run has one tiny iteration each: it checks results, and its times mean nothing. */
  Timer(boolean smoke) {
    this.smoke = smoke;
  }

  double nanos(Class<?> benchmark) {
    return nanos(benchmark, Map.of());
  }

  /** The time of one operation in the median iteration. */
  double nanos(Class<?> benchmark, Map<String, String> parameters) {
    Job job = new Job(benchmark, parameters);
    if (!timed.containsKey(job)) {
      takeTurns(List.of(job));
    }
    return timed.get(job).getPercentile(50);
  }

  /** Times jobs that will be compared, so that a slow spell of the machine falls on all of them. */
  void takeTurns(List<Job> jobs) {
    boolean isFormula = jobs.get(0).benchmark.getEnclosingClass() == Again.class;
    for (int round = 0; round < (isFormula && !smoke ? FORMULA_FORKS : 1); round++) {
      jobs.forEach(job -> measure(job, timed.computeIfAbsent(job, key -> new ListStatistics())));
    }
  }

  private void measure(Job job, ListStatistics times) {
    int warmups = job.benchmark.getEnclosingClass() == Once.class ? PARSER_WARMUPS : WARMUPS;
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("^" + job.benchmark.getCanonicalName() + "\\.")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .jvmArgs(JVM_FLAGS)
            .warmupIterations(smoke ? 0 : warmups)
            .warmupTime(ITERATION)
            .measurementIterations(smoke ? 1 : MEASUREMENTS)
            .measurementTime(smoke ? TimeValue.milliseconds(1) : ITERATION)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    job.parameters.forEach(options::param);
    try {
      new Runner(options.build())
          .runSingle()
          .getPrimaryResult()
          .getStatistics()
          .getRawData()
          .forEachRemaining(time -> times.addValue(time.getKey()));
    } catch (RunnerException failure) {
      throw new IllegalStateException(job + " failed", failure);
    }
  }
}
