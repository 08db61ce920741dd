package dev.patois.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** A step of the build: makes bash completion from the real commands, so the two cannot differ. */
public final class CompletionScript {
  private CompletionScript() {}

  /** Writes the script to the file that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0]), AutoComplete.bash("patois", Main.parser("")));
  }
}
