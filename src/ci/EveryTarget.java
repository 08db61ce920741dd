import dev.patois.cli.commands.GrammarCommand;
import dev.patois.cli.console.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.Tool;

/**
 * Exports the grammars for each ANTLR target, and generates their parsers, all in one JVM. Its
 * arguments are a folder and the targets. A target's files go in FOLDER/TARGET.
 */
public final class EveryTarget {
  private EveryTarget() {}

  public static void main(String[] arguments) throws IOException {
    for (String target : List.of(arguments).subList(1, arguments.length)) {
      Path folder = Path.of(arguments[0], target);
      GrammarCommand export = new GrammarCommand();
      export.parser().parseArgs("export", "--target", target, folder.toString());
      export.run(new Console(System.in, OutputStream.nullOutputStream(), System.err));
      generate(target, folder);
      System.out.println("generated: " + target);
    }
  }

  private static void generate(String target, Path folder) throws IOException {
    List<String> options = new ArrayList<>(List.of("-Dlanguage=" + target, "-Werror", "-visitor"));
    options.addAll(List.of("-encoding", "UTF-8", "-Xexact-output-dir", "-o", folder.toString()));
    try (Stream<Path> grammars = Files.list(folder)) {
      grammars.map(Path::toString).sorted().forEach(options::add);
    }
    Tool antlr = new Tool(options.toArray(String[]::new));
    antlr.processGrammarsOnCommandLine();
    if (antlr.getNumErrors() > 0) {
      System.exit(1);
    }
  }
}
