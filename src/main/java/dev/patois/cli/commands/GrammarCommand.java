package dev.patois.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.bundle.Bundle;
import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.Given;
import dev.patois.export.AntlrTarget;
import dev.patois.jvm.Jvm;
import dev.patois.jvm.TextFiles;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.io.IOException;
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

/** {@code patois grammar export}. */
public final class GrammarCommand extends Subcommand {
  private final List<String> files =
      Bundle.LANGUAGES.stream()
          .flatMap(language -> language.grammarFiles().stream())
          .distinct()
          .sorted()
          .toList();

  private final Given<String> action =
      usage.parameter("export", "1", String.class, "The only action.");

  private final Given<Path> folder =
      usage.parameter("DIR", "1", Path.class, "It is made if it is missing.");

  private final Given<String> target =
      usage.option(
          "--target NAME",
          String.class,
          "Rename what would clash in this ANTLR target: "
              + Wording.either(AntlrTarget.titles())
              + ".");

  private final Given<Boolean> force =
      usage.flag("--force", "Replace files that differ from the bundled ones.");

  public GrammarCommand() {
    usage
        .description("Write the ANTLR grammars to a folder.")
        .synopsis("patois grammar export [--target NAME] [--force] DIR")
        .examples(
            "  patois grammar export grammars/", "  patois grammar export --target Go parser/");
  }

  @Override
  public int run(Console console) throws IOException {
    if (!action.get().equals("export")) {
      throw new InputException(
          "patois grammar: unknown action "
              + Wording.quote(action.get())
              + "; the only one is export");
    }
    Map<Path, byte[]> outdated = outdated();
    List<Path> changed = outdated.keySet().stream().filter(Files::exists).toList();
    if (!force.get() && !changed.isEmpty()) {
      changed.forEach(file -> console.report(file + ": differs from the bundled grammar\n"));
      throw new InputException("nothing was written; --force replaces such files");
    }
    write(outdated);
    for (String name : files) {
      console.out().write(folder.get().resolve(name) + "\n");
    }
    return ExitStatus.SUCCESS;
  }

  /** The files that are missing or different, each with what it should hold. */
  private Map<Path, byte[]> outdated() throws IOException {
    Map<Path, byte[]> outdated = new LinkedHashMap<>();
    for (String name : files) {
      Path file = folder.get().resolve(name);
      byte[] wanted = fitted(bundled(name));
      if (!Files.exists(file) || !Arrays.equals(wanted, TextFiles.bytes(file, wanted.length + 1))) {
        outdated.put(file, wanted);
      }
    }
    return outdated;
  }

  private void write(Map<Path, byte[]> contents) throws IOException {
    try {
      if (!Files.isDirectory(folder.get())) {
        Files.createDirectories(folder.get());
      }
      for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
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

  private byte[] fitted(byte[] grammar) {
    return target.isAbsent()
        ? grammar
        : AntlrTarget.named(target.get()).fit(new String(grammar, UTF_8)).getBytes(UTF_8);
  }

  private static byte[] bundled(String name) {
    return Objects.requireNonNull(
        Jvm.catalog().platform().resource("META-INF/patois/grammar/" + name), name);
  }
}
