package example;

import dev.patois.Patois;
import dev.patois.Run;
import dev.patois.grammar.BettyBaseListener;
import dev.patois.grammar.BettyLexer;
import dev.patois.grammar.BettyParser;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.tree.ParseTreeWalker;

/** Uses Patois as a library: evaluates one formula, and lists the variables of another. */
public final class Prices {
  private Prices() {}

  public static void main(String[] arguments) {
    String total = Patois.dialect("betty").compile("price * 3").run(Run.with("price", 4)).text();
    System.out.println("total: " + total);
    System.out.println("variables: " + variablesOf("price * (1 + tax) - discount"));
  }

  /** Walks the parse tree that the generated parser builds. Nothing is evaluated. */
  private static List<String> variablesOf(String formula) {
    BettyLexer lexer = new BettyLexer(CharStreams.fromString(formula));
    BettyParser parser = new BettyParser(new CommonTokenStream(lexer));
    List<String> names = new ArrayList<>();
    BettyBaseListener collector =
        new BettyBaseListener() {
          @Override
          public void enterVariable(BettyParser.VariableContext variable) {
            names.add(variable.getText());
          }
        };
    ParseTreeWalker.DEFAULT.walk(collector, parser.formula());
    return names;
  }
}
