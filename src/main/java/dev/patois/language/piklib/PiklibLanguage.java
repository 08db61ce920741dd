package dev.patois.language.piklib;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.language.Advisor;
import dev.patois.language.EditorFacts;
import dev.patois.language.Games;
import dev.patois.language.LanguageProvider;
import dev.patois.language.Phrases;
import dev.patois.language.piklib.advice.PiklibAdvisor;
import dev.patois.language.piklib.library.PiklibLibrary;
import dev.patois.language.piklib.modules.CarryOn;
import dev.patois.language.piklib.modules.ForInstruction;
import dev.patois.language.piklib.modules.FullCircleAngles;
import dev.patois.language.piklib.modules.GameObjects;
import dev.patois.language.piklib.modules.IntegerAddAt;
import dev.patois.language.piklib.modules.LogAndLower;
import dev.patois.language.piklib.modules.LoopOneBreak;
import dev.patois.language.piklib.modules.StepArgument;
import dev.patois.language.piklib.modules.UndeclaredGet;
import dev.patois.language.piklib.syntax.PiklibFrontEnd;
import dev.patois.language.piklib.syntax.Salvage;
import dev.patois.language.piklib.world.Mistakes;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Diagnostic;
import dev.patois.syntax.FrontEnd;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Piklib, as a plug-in. */
public final class PiklibLanguage implements LanguageProvider {
  @Override
  public String name() {
    return "piklib";
  }

  @Override
  public FrontEnd frontEnd() {
    return new PiklibFrontEnd();
  }

  @Override
  public List<String> dialects() {
    return List.of("piklib", "piklib-bloomoo", "piklib-rex", PiklibGames.DIALECT);
  }

  @Override
  public SemanticsModule library() {
    return new PiklibLibrary();
  }

  @Override
  public List<SemanticsModule> modules() {
    return List.of(
        new ForInstruction(),
        new LogAndLower(),
        new UndeclaredGet(),
        new StepArgument(),
        new IntegerAddAt(),
        new FullCircleAngles(),
        new LoopOneBreak(),
        new GameObjects(),
        new CarryOn());
  }

  @Override
  public Games games() {
    return new PiklibGames();
  }

  @Override
  public @Nullable Program salvage(Program program, List<Diagnostic> errors, Semantics semantics) {
    Node sound =
        semantics.provides(Mistakes.CARRIES_ON) ? Salvage.of(program.body(), errors) : null;
    return sound == null ? null : new Program(sound, program.result());
  }

  @Override
  public EditorFacts editor() {
    return new PiklibEditing();
  }

  @Override
  public Advisor advisor() {
    return new PiklibAdvisor();
  }

  @Override
  public Phrases phrases() {
    return new PiklibPhrases();
  }

  @Override
  public List<String> grammarFiles() {
    return List.of("PiklibLexer.g4", "PiklibObjects.g4", "PiklibParser.g4");
  }

  @Override
  public String rehearsal() {
    return """
        # A little of everything, with a behaviour that runs often enough to be compiled.
        OBJECT=TOTAL
        TOTAL:TYPE=INTEGER
        TOTAL:VALUE=0

        OBJECT=SONG
        SONG:TYPE=STRING
        SONG:ONCHANGED={SINGER^PLAY(SONG);}

        OBJECT=STEP
        STEP:TYPE=BEHAVIOUR
        STEP:CODE={TOTAL^ADD([TOTAL%7+1]);}

        OBJECT=__INIT__
        __INIT__:TYPE=BEHAVIOUR
        __INIT__:CODE={@LOOP("STEP",0,3000,1);@IF("TOTAL>2","{SONG^SET(["la"+2.5]);}","");}
        """;
  }
}
