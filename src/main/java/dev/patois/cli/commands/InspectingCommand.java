package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.options.DialectOptions;
import dev.patois.cli.options.ExpressionArgument;
import dev.patois.cli.options.Given;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.VariableOptions;
import dev.patois.engine.Language;
import dev.patois.runtime.host.Environment;
import dev.patois.source.Source;
import java.io.IOException;
import picocli.CommandLine;

/** A command that evaluates one expression in order to show how that goes. */
abstract class InspectingCommand extends Subcommand {
  final DialectOptions dialect = new DialectOptions(usage);
  private final VariableOptions variables = new VariableOptions(usage);
  final LimitOptions limits = new LimitOptions(usage);
  final ExpressionArgument expression = new ExpressionArgument(usage);

  final Given<Boolean> json = usage.flag("--json", "Print one line of JSON.");

  @Override
  public final void configure(CommandLine parser) {
    ExpressionArgument.allowIn(parser);
  }

  @Override
  public int run(Console console) throws IOException {
    Source source = expression.required();
    return show(dialect.languageOf(source, console), source, environment(console), console);
  }

  final Environment environment(Console console) {
    return console.printing().withVariables(variables.values()).withLimits(limits.limits());
  }

  /** Prints the findings, and gives the exit status. */
  abstract int show(Language language, Source source, Environment environment, Console console)
      throws IOException;
}
