package example;

import dev.patois.ast.BinaryOp;
import dev.patois.language.EditorFacts;
import dev.patois.language.LanguageProvider;
import dev.patois.language.Phrases;
import dev.patois.semantics.Context;
import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.Signature;
import dev.patois.syntax.FrontEnd;
import dev.patois.value.Value;
import java.util.List;

/** All that Patois knows of the language. Its one dialect is META-INF/patois/prefix.json. */
public final class PrefixLanguage implements LanguageProvider {
  @Override
  public String name() {
    return "prefix";
  }

  @Override
  public FrontEnd frontEnd() {
    return new PrefixFrontEnd();
  }

  @Override
  public SemanticsModule library() {
    return rules -> {
      rules.builtin(
          Signature.of("max", "The greatest of the values.", "first", "others..."),
          PrefixLanguage::greatest);
      rules.builtin(
          Signature.of("print", "Writes a value and a line break, and gives the value.", "value"),
          (values, context) -> {
            context.print(context.text(values[0]) + "\n");
            return values[0];
          });
    };
  }

  /** The dialect's own rules do the comparing, so this works with any modules. */
  private static Value greatest(Value[] values, Context context) {
    Value best = values[0];
    for (Value value : values) {
      best = context.holds(BinaryOp.GREATER, value, best) ? value : best;
    }
    return best;
  }

  @Override
  public EditorFacts editor() {
    return new PrefixEditing();
  }

  @Override
  public Phrases phrases() {
    return new Phrases() {
      @Override
      public String print(String expression) {
        return "(print " + expression + ")";
      }

      @Override
      public String call(String object, String method, List<String> arguments) {
        return ("(" + method + " " + object + " " + String.join(" ", arguments)).strip() + ")";
      }

      @Override
      public String program(List<String> statements) {
        return String.join("\n", statements) + "\n";
      }
    };
  }
}
