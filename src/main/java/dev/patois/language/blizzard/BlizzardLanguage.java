package dev.patois.language.blizzard;

import dev.patois.language.Advisor;
import dev.patois.language.EditorFacts;
import dev.patois.language.LanguageProvider;
import dev.patois.language.Phrases;
import dev.patois.language.blizzard.advice.BlizzardAdvisor;
import dev.patois.language.blizzard.library.BlizzardLibrary;
import dev.patois.language.blizzard.syntax.BlizzardFrontEnd;
import dev.patois.semantics.SemanticsModule;
import dev.patois.syntax.FrontEnd;
import java.util.List;

/** Blizzard, as a plug-in. */
public final class BlizzardLanguage implements LanguageProvider {
  @Override
  public String name() {
    return "blizzard";
  }

  @Override
  public FrontEnd frontEnd() {
    return new BlizzardFrontEnd();
  }

  @Override
  public SemanticsModule library() {
    return new BlizzardLibrary();
  }

  @Override
  public EditorFacts editor() {
    return new BlizzardEditing();
  }

  @Override
  public Advisor advisor() {
    return new BlizzardAdvisor();
  }

  @Override
  public Phrases phrases() {
    return new BlizzardPhrases();
  }

  @Override
  public List<String> grammarFiles() {
    return List.of("Blizzard.g4");
  }

  @Override
  public String rehearsal() {
    return """
        // A little of everything.
        int count = 9 * 60 + 45;
        dec share = (count - 1) / 7.0;
        str song = "la" + count;
        WRITELN(song, share);
        """;
  }
}
