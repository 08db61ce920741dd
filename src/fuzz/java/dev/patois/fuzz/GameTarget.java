package dev.patois.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.Game;
import dev.patois.PatoisException;
import dev.patois.Run;
import dev.patois.ast.Node;
import dev.patois.engine.Catalog;
import dev.patois.engine.GameSession;
import dev.patois.engine.Language;
import dev.patois.jvm.Jvm;
import dev.patois.language.GameFiles;
import dev.patois.language.Games;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Warning;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Plays and checks a game, one of whose files is the input. Whatever it throws is a finding. */
public final class GameTarget {
  /** Reads a file of each kind, uses what it read, and saves it again. */
  private static final String APPLICATION =
      """
      OBJECT=N
      N:TYPE=INTEGER
      N:TOINI=TRUE
      OBJECT=L
      L:TYPE=ARRAY
      L:ONINIT={L^LOADINI();L^SAVEINI();L^LOAD("$LIST.ARR");L^SAVE("$LIST.ARR");}
      OBJECT=M
      M:TYPE=MULTIARRAY
      M:ONINIT={M^LOAD("$GRID.DAT");M^SET(3,20,M^GET(1,1));M^SAVE("$GRID.DAT");}
      OBJECT=R
      R:TYPE=STRUCT
      R:FIELDS=A<STRING>,B<INTEGER>,C<DOUBLE>
      OBJECT=D
      D:TYPE=DATABASE
      D:MODEL=R
      D:ONINIT={D^LOAD("$ROWS.DTA");D^SELECT(D^FIND("B",2,0));R^SET(D_CURSOR);D^SAVE("$ROWS.DTA");}
      OBJECT=K
      K:TYPE=CLASS
      K:DEF=K.CLASS
      K:ONINIT={K^NEW("ONE",2);}
      OBJECT=LOADER
      LOADER:TYPE=CNVLOADER
      LOADER:ONINIT={LOADER^LOAD("$MORE.CNV");LOADER^RELEASE("$MORE.CNV");}
      """;

  private static final Run TIGHT =
      Run.quiet().maxSteps(500).maxDepth(40).maxValueSize(50_000).timeout(Duration.ofSeconds(1));

  private GameTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length == 0) {
      return;
    }
    Map<String, byte[]> files = new HashMap<>(Map.of("dane/app.cnv", APPLICATION.getBytes(UTF_8)));
    Arrays.stream(GameFile.values()).forEach(file -> files.put(file.path, file.sample()));
    GameFile chosen = GameFile.of(input[input.length - 1]);
    files.put(chosen.path, Arrays.copyOf(input, input.length - 1));
    play(GameFiles.inMemory(Collections.unmodifiableMap(files)));
    if (chosen.compareTo(GameFile.SEQUENCES) <= 0) {
      check(GameFiles.inMemory(files));
    }
  }

  private static void play(GameFiles files) {
    try {
      Game.in(files).warnings(Warning::render).start(TIGHT).play(Duration.ofMillis(50));
    } catch (PatoisException failure) {
      if (failure.diagnostics().isEmpty()) {
        throw new AssertionError("a failure without a diagnostic", failure);
      }
      failure.diagnostics().forEach(Diagnostic::render);
    }
  }

  private static void check(GameFiles files) {
    Catalog catalog = Jvm.catalog();
    Games games = Objects.requireNonNull(GameSession.gamesFor(files, catalog));
    Language language = catalog.language(games.dialect());
    Games.Reader reader =
        source -> {
          try {
            return language.syntax().program(source, Limits.DEFAULT).program().body();
          } catch (Failure overLimit) {
            return Node.Block.of(source.span(0, 0));
          }
        };
    games
        .check(files, language.setup().semantics(), Limits.DEFAULT, reader)
        .warnings()
        .forEach(Warning::render);
  }
}
