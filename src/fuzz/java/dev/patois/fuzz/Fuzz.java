package dev.patois.fuzz;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Fuzzes one grammar, or the files of a game: {@code Fuzz GRAMMAR SECONDS}, from the root of the
 * checkout.
 */
public final class Fuzz {
  private Fuzz() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String grammar = arguments[0];
    Path folder = Path.of("target", "fuzz", grammar);
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    Path findings = Files.createDirectories(folder.resolve("findings"));
    Path dictionary = folder.resolve("dictionary");
    boolean isGame = grammar.equals("game");
    if (isGame) {
      GameFile.writeSeeds(corpus);
    } else {
      Seeds.write(grammar, corpus);
    }
    Seeds.writeDictionary(isGame ? "piklib" : grammar, dictionary);
    Jazzer.main(
        new String[] {
          "--target_class=dev.patois.fuzz." + (isGame ? "GameTarget" : "GrammarTarget"),
          "--target_args=" + grammar,
          "--instrumentation_includes=dev.patois.**",
          "--keep_going=50",
          "--reproducer_path=" + findings,
          "-artifact_prefix=" + findings + "/",
          "-dict=" + dictionary,
          "-max_total_time=" + arguments[1],
          "-max_len=4096",
          // Far beyond the run's own time limit, so reaching it means that the limit was dodged.
          "-timeout=30",
          "-print_final_stats=1",
          corpus.toString()
        });
  }
}
