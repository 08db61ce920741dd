package dev.patois.cli;

import dev.patois.cli.Usage.Given;
import dev.patois.engine.Catalog;
import dev.patois.inspect.DialectReport;
import dev.patois.inspect.Overview;
import java.io.IOException;

/** {@code patois dialects}. */
final class DialectsCommand extends Subcommand {
  private final Given<String> name =
      usage.parameter(
          "NAME", "0..1", String.class, "A dialect's name, or the path of a descriptor.");

  private final SemanticsOptions semantics = new SemanticsOptions(usage);

  private final Given<Boolean> json = usage.flag("--json", "Print one line of JSON.");

  DialectsCommand() {
    usage
        .description(
            "List the dialects and the semantics modules.",
            "With NAME, show that dialect's modules, and its operator tables by type pair.")
        .examples(
            "  patois dialects",
            "  patois dialects betty",
            "  patois dialects blizzard --with left-operand-cast --json");
  }

  @Override
  int run(Console console) throws IOException {
    Catalog catalog = semantics.catalog();
    if (name.isAbsent()) {
      console
          .out()
          .write(
              json.get()
                  ? Overview.json(catalog) + "\n"
                  : Overview.text(catalog, console.palette()));
    } else {
      DialectReport report = new DialectReport(semantics.apply(catalog.language(name.get())));
      console.out().write(json.get() ? report.json() + "\n" : report.text(console.palette()));
    }
    return ExitStatus.SUCCESS;
  }
}
