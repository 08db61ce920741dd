package dev.patois.bench;

import com.sun.management.ThreadMXBean;
import dev.patois.Patois;
import dev.patois.jvm.DeepStack;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;

/** Compiles sources of 2,000 and of 20,000 lines, and prints how the cost grows. */
public final class Scaling {
  private static final int USUAL_LINES = 2_000;
  private static final int ROUNDS = 30;
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** A piece of a program, which is repeated to make up the lines. */
  private record Shape(String label, String dialect, String piece) {
    String text(int lines) {
      return piece.repeat(lines / (int) piece.lines().count());
    }
  }

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(
              "Rockstar",
              "rockstar",
              """
          Put my heart plus 1 into Sally Mae
          My heart is a lonely hunter
          If my heart is greater than 3
          Say F taking 1, 2
          Else
          Rock Q with 1, 2, 3

          X says hello there
          While X
          Break it down, yeah
          """),
          new Shape(
              "Rockstar, 500 blocks deep",
              "rockstar",
              "If X is 1\nBuild X up\nSay X\n".repeat(500) + "\n".repeat(500)),
          new Shape(
              "Betty",
              "betty",
              """
          for (i = 0; i < len(xs); i++) {
            if (xs[i] % 2 == 0) total += f(xs[i], "even") * 2;
            else g = func(n) { return n ? [1, 2] : -total; };
          }
          """),
          new Shape(
              "Piklib",
              "piklib",
              """
          SCORE^SET([SCORE+[2*BONUS]]);
          @IF("SCORE>'10&&LIVES!'0","{*["ANIMO_"+_I_]^PLAY("WIN");}","");
          """),
          new Shape("Blizzard", "blizzard", "int x = (1 + y) * 2.5;\nWRITELN(\"x is\", x / 3);\n"));

  private Scaling() {}

  /** Lowers the least processor time seen so far, and sets the bytes allocated. */
  private static void measure(Shape shape, int lines, double[] cost) {
    String text = shape.text(lines);
    long time = THREAD.getCurrentThreadCpuTime();
    long bytes = THREAD.getCurrentThreadAllocatedBytes();
    Patois.dialect(shape.dialect).compileProgram(shape.label, text);
    cost[0] = Math.min(cost[0], THREAD.getCurrentThreadCpuTime() - time);
    cost[1] = THREAD.getCurrentThreadAllocatedBytes() - bytes;
  }

  /** On any other thread the work would be handed to a deep stack, and so go uncounted. */
  public static void main(String[] arguments) {
    DeepStack.call(
        () -> {
          print();
          return SHAPES;
        });
  }

  private static void print() {
    System.out.println(
        "| Source | 2,000 lines | 20,000 lines | Time | Memory allocated |\n|---|---|---|---|---|");
    for (Shape shape : SHAPES) {
      double[] large = {Double.MAX_VALUE, 0};
      double[] usual = {Double.MAX_VALUE, 0};
      // The sizes take turns, so that both meet the JIT in the same state.
      for (int round = 0; round < ROUNDS; round++) {
        measure(shape, 10 * USUAL_LINES, large);
        measure(shape, USUAL_LINES, usual);
      }
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f ms | %.0f ms | %.1f× | %.1f× |%n",
          shape.label,
          usual[0] / 1e6,
          large[0] / 1e6,
          large[0] / usual[0],
          large[1] / usual[1]);
    }
  }
}
