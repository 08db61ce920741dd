package dev.patois.cli;

import dev.patois.engine.Language;
import dev.patois.runtime.Environment;
import dev.patois.source.Source;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that evaluates one expression in order to show how that goes. */
abstract class InspectingCommand extends Subcommand {
  @Mixin private DialectOptions dialect = new DialectOptions();
  @Mixin private VariableOptions variables = new VariableOptions();
  @Mixin private LimitOptions limits = new LimitOptions();
  @Mixin private ExpressionArgument expression = new ExpressionArgument();

  @Option(names = "--json", description = "Print one line of JSON.")
  boolean json;

  @Override
  final void configure(CommandLine parser) {
    ExpressionArgument.allowIn(parser);
  }

  @Override
  final int run(Console console) throws IOException {
    Source source = expression.required();
    Environment environment =
        console.printing().withVariables(variables.values()).withLimits(limits.limits());
    return show(dialect.language(), source, environment, console);
  }

  /** Prints the findings, and gives the exit status. */
  abstract int show(Language language, Source source, Environment environment, Console console)
      throws IOException;
}
