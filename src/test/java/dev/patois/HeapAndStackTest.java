package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.patois.source.Kind;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run is judged by what it holds, and recurses deeply on any thread. */
class HeapAndStackTest {
  private static final Run SMALL = Run.quiet().maxMemory(4 << 20);
  private static final String DOWN =
      "func down(n) { return n == 0 ? bottom() : 1 + down(n - 1); } ";

  private static Result run(String dialect, String source, Run run) {
    return Patois.dialect(dialect).compile(source.replace('⏎', '\n')).run(run);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      betty    | x = []; while (true) x = [x, 1];
      betty    | func main() { x = []; for (i = 0; true; i++) x += "item " + i; }
      betty    | func f(n) { x = [0..n]; return n == 0 ? 0 : f(n - 1); } for (i = 0; i < 3000; i++) f(1); f(9000);
      betty    | f = 0; while (true) { g = f; f = func() { return g; }; }
      rockstar | X is 0⏎While true⏎Build X up⏎Put "k" plus X into Key⏎Put X into Table at Key
      rockstar | Put "x" times 5000000 into Y
      piklib   | @STRING(S,"a");@WHILE(1,"_",1,"{S^CLONE();}");
      """)
  void aScriptThatHoldsTooMuchIsStopped(String dialect, String source) {
    PatoisException stop =
        assertThrows(PatoisException.class, () -> run(dialect, source, SMALL.maxSteps(20_000_000)));
    assertEquals(Kind.LIMIT, stop.diagnostic().kind());
    assertEquals(
        "the script ran out of memory: it may hold at most 4194304 bytes",
        stop.diagnostic().message());
  }

  @Test
  void garbageDoesNotCount() {
    assertEquals(
        1000.0,
        run(
                "betty",
                "for (i = 0; i < 2000; i++) x = 0; y = 0; for (i = 0; i < 2000; i++) y = [0..1000]; return len(y);",
                SMALL)
            .value());
  }

  @Test
  void whatIsSharedCountsOnce() {
    assertEquals(
        5000.0,
        run(
                "betty",
                "row = [0..20000]; all = []; for (i = 0; i < 5000; i++) append(all, row); return len(all);",
                SMALL)
            .value());
  }

  private static <T> T onSmallStack(java.util.concurrent.Callable<T> work)
      throws InterruptedException, ExecutionException {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "host", 512 << 10).start();
    return task.get();
  }

  @Test
  void aDeepRecursionCallsTheHostOnItsOwnThread() throws Exception {
    List<String> threads = new ArrayList<>();
    Writer output =
        new StringWriter() {
          @Override
          public void write(String text) {
            threads.add(Thread.currentThread().getName());
          }
        };
    Run run =
        Run.quiet()
            .output(output)
            .function("host", none -> threads.add(Thread.currentThread().getName()));
    assertEquals(
        20_000.0,
        onSmallStack(
            () ->
                run(
                        "betty",
                        DOWN + "func bottom() { host(); print(1); return 0; } return down(20000);",
                        run)
                    .value()));
    assertEquals(List.of("host", "host", "host"), threads);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      rockstar   | Down takes N⏎If N is 0 give 0⏎Let M be N - 1⏎Give 1 + Down taking M⏎⏎Give Down taking 20000
      betty      | func f(n) { return n == 0 ? 0 : 1 + f(n - 1); } for (i = 0; i < 100; i++) f(200); return f(20000);
      """)
  void twentyThousandCallsWork(String dialect, String source) throws Exception {
    assertEquals(
        "20000",
        onSmallStack(() -> run(dialect, source.replace("Down", "Sink"), Run.quiet()).text()));
  }

  @Test
  void theLimitOnDepthIsExactAcrossStacks() throws Exception {
    String source =
        DOWN + "func bottom() { return 0; } for (i = 0; i < 40; i++) down(150); return down(n);";
    assertEquals(
        498.0, onSmallStack(() -> run("betty", source, Run.with("n", 498).maxDepth(500)).value()));
    PatoisException stop =
        assertThrows(
            PatoisException.class, () -> run("betty", source, Run.with("n", 499).maxDepth(500)));
    assertEquals("more than 500 calls are in progress at once", stop.diagnostic().message());
  }

  @Test
  void anInterruptReachesADeepRecursion() {
    Thread caller = Thread.currentThread();
    Run run =
        Run.quiet()
            .function(
                "host",
                none -> {
                  caller.interrupt();
                  return null;
                });
    PatoisException stop =
        assertThrows(
            PatoisException.class,
            () ->
                run("betty", DOWN + "func bottom() { host(); while (true) {} } down(1000);", run));
    assertTrue(Thread.interrupted());
    assertEquals("the script was interrupted", stop.diagnostic().message());
  }
}
