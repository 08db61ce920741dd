package dev.patois.cli;

import dev.patois.engine.Catalog;
import dev.patois.inspect.DialectReport;
import dev.patois.inspect.Overview;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code patois dialects}. */
@Command(
    description = {
      "List the dialects and the semantics modules.",
      "With NAME, show that dialect's modules, and its operator tables by type pair."
    },
    footer = {
      "  patois dialects",
      "  patois dialects betty",
      "  patois dialects blizzard --with left-operand-cast --json"
    })
final class DialectsCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A dialect's name, or the path of a descriptor.")
  private @Nullable String name;

  @Mixin private SemanticsOptions semantics = new SemanticsOptions();

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  @Override
  int run(Console console) throws IOException {
    Catalog catalog = semantics.catalog();
    if (name == null) {
      console
          .out()
          .write(json ? Overview.json(catalog) + "\n" : Overview.text(catalog, console.palette()));
    } else {
      DialectReport report = new DialectReport(semantics.apply(catalog.language(name)));
      console.out().write(json ? report.json() + "\n" : report.text(console.palette()));
    }
    return ExitStatus.SUCCESS;
  }
}
