package dev.patois.cli;

import dev.patois.source.InputException;
import dev.patois.source.TextFiles;
import dev.patois.source.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code patois grammar export}. */
@Command(
    description = "Write the ANTLR grammars to a folder.",
    customSynopsis = "patois grammar export [--force] DIR",
    footer = "  patois grammar export grammars/")
final class GrammarCommand extends Subcommand {
  private static final List<String> FILES =
      List.of(
          "Betty.g4",
          "Blizzard.g4",
          "PiklibLexer.g4",
          "PiklibObjects.g4",
          "PiklibParser.g4",
          "RockstarLexer.g4",
          "RockstarParser.g4");

  @Parameters(index = "0", paramLabel = "export", description = "The only action.")
  private String action = "";

  @Parameters(index = "1", paramLabel = "DIR", description = "It is made if it is missing.")
  private Path folder = Path.of("");

  @Option(names = "--force", description = "Replace files that differ from the bundled ones.")
  private boolean force;

  @Override
  int run(Console console) throws IOException {
    if (!action.equals("export")) {
      throw new InputException(
          "patois grammar: unknown action " + Wording.quote(action) + "; the only one is export");
    }
    Map<Path, byte[]> outdated = outdated();
    List<Path> changed = outdated.keySet().stream().filter(Files::exists).toList();
    if (!force && !changed.isEmpty()) {
      changed.forEach(file -> console.report(file + ": differs from the bundled grammar\n"));
      throw new InputException("nothing was written; --force replaces such files");
    }
    write(outdated);
    for (String name : FILES) {
      console.out().write(folder.resolve(name) + "\n");
    }
    return ExitStatus.SUCCESS;
  }

  /** The files that are missing or different, each with what it should hold. */
  private Map<Path, byte[]> outdated() throws IOException {
    Map<Path, byte[]> outdated = new LinkedHashMap<>();
    for (String name : FILES) {
      Path file = folder.resolve(name);
      byte[] wanted = bundled(name);
      if (!Files.exists(file) || !Arrays.equals(wanted, TextFiles.bytes(file, wanted.length + 1))) {
        outdated.put(file, wanted);
      }
    }
    return outdated;
  }

  private void write(Map<Path, byte[]> files) throws IOException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        Files.write(file.getKey(), file.getValue());
      }
    } catch (FileAlreadyExistsException e) {
      throw new InputException(e.getFile() + ": this is a file, not a folder");
    } catch (FileSystemException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getReason();
      throw new InputException(
          e.getFile() + ": cannot be written" + (reason == null ? "" : ": " + reason));
    }
  }

  private static byte[] bundled(String name) throws IOException {
    String resource = "/dev/patois/bundled/grammar/" + name;
    try (InputStream in = GrammarCommand.class.getResourceAsStream(resource)) {
      return Objects.requireNonNull(in, resource).readAllBytes();
    }
  }
}
