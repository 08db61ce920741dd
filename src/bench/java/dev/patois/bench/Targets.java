package dev.patois.bench;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures Patois against its peers, and prints the ratios. Run it from the checkout's root:
 *
 * <pre>mvn -q -Pbench process-classes [-Dbench="GROUP..."]</pre>
 *
 * <p>With {@code --smoke} among the groups, everything runs once, only to check its result.
 */
public final class Targets {
  private static final List<String> GROUPS =
      List.of(
          "formula", "once", "workloads", "growth", "starting", "everyday", "versions", "parsing");

  private Targets() {}

  public static void main(String[] arguments) throws Exception {
    // The table has × and µ in it, whatever the platform's charset.
    System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8));
    List<String> groups = new ArrayList<>(List.of(arguments));
    boolean smoke = groups.removeIf("--smoke"::equals);
    if (groups.isEmpty() || groups.equals(List.of("all"))) {
      groups = GROUPS;
    }
    if (!GROUPS.containsAll(groups)) {
      System.err.println("usage: [--smoke] [all | GROUP...], with groups from " + GROUPS);
      System.exit(2);
    }
    Figures table = new Figures();
    WarmRows warm = new WarmRows(table, new Timer(smoke));
    ProcessRows processes = new ProcessRows(table, smoke);
    for (String group : groups) {
      switch (group) {
        case "formula" -> warm.formula();
        case "once" -> warm.once();
        case "workloads" -> warm.workloads();
        case "growth" -> warm.growth();
        case "starting" -> processes.starting();
        case "everyday" -> processes.everyday();
        case "versions" -> processes.versions();
        case "parsing" -> {
          table.end();
          Scaling.main(new String[0]);
          System.out.println();
        }
        default -> throw new AssertionError(group);
      }
    }
  }
}
