package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.Given;
import dev.patois.site.LocalSite;
import dev.patois.source.InputException;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.ParameterException;

/** {@code patois playground}. */
public final class PlaygroundCommand extends Subcommand {
  /** A browser keeps the user's draft by address, so the port should be the same each time. */
  private static final int USUAL_PORT = 7286;

  private static final int LAST_PORT = 65_535;

  private final Given<Integer> port =
      usage.option(
          "--port N",
          Integer.class,
          "The port, or 0 for any. The default is " + USUAL_PORT + " if that is free.");

  public PlaygroundCommand() {
    usage
        .description(
            "Serve the playground to a browser on this machine.",
            "It prints the address, and goes on until it is interrupted.")
        .examples("  patois playground", "  patois playground --port 8000");
  }

  @Override
  public int run(Console console) throws IOException {
    if (port.or(0) < 0 || port.or(0) > LAST_PORT) {
      throw new ParameterException(usage.parser(), "--port must be from 0 to " + LAST_PORT);
    }
    try (LocalSite site = serve(folder())) {
      console.out().write(site.address() + "\n");
      console.flush();
      console.report("Open that address in a browser. Ctrl-C stops the server.\n");
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.SUCCESS;
  }

  /** The files are beside the jar, in a checkout and in an archive alike. */
  private static Path folder() {
    URI jar =
        URI.create(
            LocalSite.class.getProtectionDomain().getCodeSource().getLocation().toExternalForm());
    Path folder = Path.of(jar).resolveSibling("playground");
    if (!Files.isRegularFile(folder.resolve(LocalSite.INDEX))) {
      throw new InputException(
          "patois playground: the page's files are not in "
              + folder
              + "\nhelp: build them in a checkout, with Node 20 or later: mvn -Pplayground package");
    }
    return folder;
  }

  private LocalSite serve(Path folder) throws IOException {
    try {
      return new LocalSite(folder, port.or(USUAL_PORT));
    } catch (BindException taken) {
      if (port.isAbsent()) {
        return new LocalSite(folder, 0);
      }
      throw new InputException(
          "patois playground: cannot use port " + port.get() + ": " + taken.getMessage());
    }
  }
}
