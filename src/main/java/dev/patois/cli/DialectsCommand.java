package dev.patois.cli;

import dev.patois.engine.Catalog;
import dev.patois.engine.Descriptor;
import dev.patois.engine.Descriptors;
import dev.patois.semantics.SemanticsModule;
import java.io.IOException;
import picocli.CommandLine.Command;

/** {@code patois dialects}. */
@Command(description = "List the dialects and the semantics modules.", footer = "  patois dialects")
final class DialectsCommand extends Subcommand {
  @Override
  int run(Console console) throws IOException {
    Catalog catalog = Catalog.bundled();
    Columns dialects = new Columns();
    for (String name : catalog.names()) {
      Descriptor descriptor = Descriptors.load(name);
      dialects.add(name, String.join(" ", descriptor.extensions()), descriptor.summary());
    }
    Columns modules = new Columns();
    for (SemanticsModule module : catalog.modules()) {
      modules.add(module.name(), module.summary());
    }
    console.out().write("Dialects:\n" + dialects.text("  ") + "\nModules:\n" + modules.text("  "));
    return ExitStatus.SUCCESS;
  }
}
