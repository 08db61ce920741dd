package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedScriptTest {
  private static final int THREADS = 8;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      rockstar | Put "n" into Text. For Step in 3 rock Text with Tag. Give back Text
      betty    | text = "n"; add = func(more) { return more + tag; }; foreach (i in [0..3]) text = add(text); return text;
      piklib   | TEXT^SET("n");@LOOP({TEXT^ADD(TAG);},0,3,1);@RETURN(TEXT);
      blizzard | "n" + tag + tag + tag
      """)
  void eachThreadGetsItsOwnResult(String dialect, String text) throws Exception {
    Script script = Patois.dialect(dialect).compile(text);
    CyclicBarrier start = new CyclicBarrier(THREADS);
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Future<?>> threads = new ArrayList<>();
      for (int i = 0; i < THREADS; i++) {
        String thread = "t" + i;
        threads.add(
            pool.submit(
                () -> {
                  start.await();
                  for (int run = 0; run < 2_000; run++) {
                    String tag = thread + run;
                    assertEquals("n" + tag.repeat(3), script.evaluate(Map.of("tag", tag)));
                  }
                  return null;
                }));
      }
      for (Future<?> thread : threads) {
        thread.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
