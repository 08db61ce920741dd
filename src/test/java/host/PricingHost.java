package host;

import dev.patois.Formula;
import dev.patois.Patois;
import dev.patois.PatoisException;
import dev.patois.Result;
import dev.patois.Run;
import java.util.Date;
import java.util.List;
import java.util.Map;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** A shop that keeps its prices in scripts. It runs each often enough to have it compiled. */
public final class PricingHost {
  private static final int ORDERS = 3_000;
  private static final String RULES =
      """
      func price(order) {
        total = 0;
        foreach (line in order["lines"]) { total += catalogue[line["sku"]] * line["count"]; }
        return total > 20 ? total * 0.9 : total;
      }
      """;

  private PricingHost() {}

  /** With an argument, it only looks for the engine of that extension. */
  public static void main(String[] arguments) throws ScriptException, NoSuchMethodException {
    ScriptEngineManager engines = new ScriptEngineManager();
    if (arguments.length > 0) {
      System.out.println("engine: " + engines.getEngineByExtension(arguments[0]));
      return;
    }
    Map<Long, Float> catalogue = Map.of(9_000_000_001L, 0.3f, 7L, 12.5f);
    Result rules =
        Patois.dialect("betty")
            .compileFunctions("rules", RULES)
            .run(Run.with("catalogue", catalogue));
    Formula taxed = Patois.dialect("blizzard").compile("net * 1.25").bind("net");
    ScriptEngine song = engines.getEngineByExtension("rock");
    song.eval("Points takes Amount giving Amount over 4");
    String receipt = "";
    for (int count = ORDERS; count > 0; count--) {
      List<?> lines =
          List.of(Map.of("sku", 7, "count", count), Map.of("sku", 9_000_000_001L, "count", 5));
      Result net = rules.call("price", Map.of("placed", new Date(), "lines", lines));
      receipt =
          net.text()
              + " "
              + taxed.evaluate(net.value())
              + " "
              + ((Invocable) song).invokeFunction("points", net.value());
    }
    System.out.println(receipt);
    System.out.println(Patois.dialect("piklib").compile("[1.0@3]").run(Run.quiet()).text());
    try {
      Patois.dialect("betty").compile("1 +");
    } catch (PatoisException mistake) {
      System.out.println(mistake.diagnostics().get(0).kind());
    }
  }
}
