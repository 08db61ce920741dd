package dev.patois.language.betty;

import dev.patois.language.Advisor;
import dev.patois.language.EditorFacts;
import dev.patois.language.LanguageProvider;
import dev.patois.language.Phrases;
import dev.patois.language.betty.advice.BettyAdvisor;
import dev.patois.language.betty.library.BettyLibrary;
import dev.patois.language.betty.library.CodeConversions;
import dev.patois.language.betty.syntax.BettyFrontEnd;
import dev.patois.semantics.SemanticsModule;
import dev.patois.syntax.FrontEnd;
import java.util.List;

/** Betty, as a plug-in. */
public final class BettyLanguage implements LanguageProvider {
  @Override
  public String name() {
    return "betty";
  }

  @Override
  public FrontEnd frontEnd() {
    return new BettyFrontEnd();
  }

  @Override
  public List<String> dialects() {
    return List.of("betty", "betty-reference");
  }

  @Override
  public SemanticsModule library() {
    return new BettyLibrary();
  }

  @Override
  public List<SemanticsModule> modules() {
    return List.of(new CodeConversions());
  }

  @Override
  public EditorFacts editor() {
    return new BettyEditing();
  }

  @Override
  public Advisor advisor() {
    return new BettyAdvisor();
  }

  @Override
  public Phrases phrases() {
    return new BettyPhrases();
  }

  @Override
  public List<String> grammarFiles() {
    return List.of("Betty.g4");
  }

  @Override
  public String rehearsal() {
    return """
        # A little of everything, with a loop and a function that run long enough to be compiled.
        func halve(n) {
            if (n < 2 || n == 0) return n;
            return 1 + halve(n // 2);
        }

        func main() {
            size = tonum(input());
            items = [];
            song = "la";
            total = 0;
            for (i = 0; i < size; i++) {
                items += [true];
                items[0] = i * 3 - 1;
                if (items[0] % 2 == 0 && i <= 50) song += " la";
                else total = total + halve(i) / 2;
            }
            while (total > 10) total -= 1000;
            twice = func(x) { return x * 2; };
            foreach (n in [0..3]) print(n > 1 ? twice(n) : -n);
            println(song + len(items), total / 7);
        }
        """;
  }
}
