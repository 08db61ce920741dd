package dev.patois.language.rockstar;

import dev.patois.language.Advisor;
import dev.patois.language.EditorFacts;
import dev.patois.language.LanguageProvider;
import dev.patois.language.Phrases;
import dev.patois.language.Versioning;
import dev.patois.language.rockstar.advice.RockstarAdvisor;
import dev.patois.language.rockstar.library.v1.Rockstar1Library;
import dev.patois.language.rockstar.modules.BlankEquality;
import dev.patois.language.rockstar.modules.CoercedArithmetic;
import dev.patois.language.rockstar.modules.CoercedOrder;
import dev.patois.language.rockstar.modules.FlatTruthiness;
import dev.patois.language.rockstar.modules.JavascriptNotation;
import dev.patois.language.rockstar.modules.ShallowArguments;
import dev.patois.language.rockstar.modules.TextKeys;
import dev.patois.language.rockstar.syntax.v1.Rockstar1FrontEnd;
import dev.patois.semantics.SemanticsModule;
import dev.patois.syntax.FrontEnd;
import java.util.List;

/** Version 1 of Rockstar, as a plug-in. */
public final class Rockstar1Language implements LanguageProvider {
  @Override
  public String name() {
    return "rockstar-1";
  }

  @Override
  public FrontEnd frontEnd() {
    return new Rockstar1FrontEnd();
  }

  @Override
  public SemanticsModule library() {
    return new Rockstar1Library();
  }

  @Override
  public List<SemanticsModule> modules() {
    return List.of(
        new BlankEquality(),
        new CoercedArithmetic(),
        new CoercedOrder(),
        new FlatTruthiness(),
        new JavascriptNotation(),
        new ShallowArguments(),
        new TextKeys());
  }

  @Override
  public EditorFacts editor() {
    return new Rockstar1Editing();
  }

  @Override
  public Advisor advisor() {
    return new RockstarAdvisor(1);
  }

  @Override
  public Phrases phrases() {
    return new Rockstar1Phrases();
  }

  @Override
  public Versioning versioning() {
    return new RockstarVersioning(1, "rockstar");
  }

  @Override
  public List<String> grammarFiles() {
    return List.of("Rockstar1Lexer.g4", "Rockstar1Parser.g4");
  }

  @Override
  public String rehearsal() {
    return """
    (A little of everything, with a loop and a function that run long enough to be compiled.)
    Shrink takes your heart
    If your heart is weaker than 2 or your heart is nothing
    Give back your heart

    Let your heart be over 2
    Turn it down
    Give back 1 with Shrink taking your heart

    Listen to the crowd
    Burn the crowd
    Desire is a lovestruck ladykiller
    Sweet Lucy says la
    Rock the night like a hurricane
    The beat is nothing
    Until the beat is as strong as the crowd and the beat ain't 0.5
    Build the beat up
    Rock the night with Shrink taking the beat
    Let the night at "key" be the beat of 3 without 1
    If the beat is greater than 50
    Knock Desire down
    Else
    Let Sweet Lucy be with " la"

    Shatter Sweet Lucy into pieces with " "
    Unite pieces
    Whisper pieces
    Roll the night into the day
    Say Desire over 7
    Shout "Sung " plus the day
    """;
  }
}
