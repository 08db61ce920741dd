package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.options.Given;
import dev.patois.cli.options.SemanticsOptions;
import dev.patois.engine.Catalog;
import dev.patois.inspect.DialectReport;
import dev.patois.inspect.Overview;
import java.io.IOException;

/** {@code patois dialects}. */
public final class DialectsCommand extends Subcommand {
  private final Given<String> name =
      usage.parameter(
          "NAME", "0..1", String.class, "A dialect's name, or the path of a descriptor.");

  private final SemanticsOptions semantics = new SemanticsOptions(usage);

  private final Given<Boolean> json = usage.flag("--json", "Print one line of JSON.");

  public DialectsCommand() {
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
  public int run(Console console) throws IOException {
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
