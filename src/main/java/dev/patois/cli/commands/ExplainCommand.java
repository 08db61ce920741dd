package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.Errors;
import dev.patois.cli.console.ExitStatus;
import dev.patois.engine.Language;
import dev.patois.inspect.Attempt;
import dev.patois.inspect.Explanation;
import dev.patois.runtime.host.Environment;
import dev.patois.source.Source;
import java.io.IOException;

/** {@code patois explain}. */
public final class ExplainCommand extends InspectingCommand {
  public ExplainCommand() {
    usage
        .description(
            "Show each step of an evaluation.",
            "The tree has the operands with their types, each cast, the result, and the module whose rule applied.")
        .synopsis("patois explain -d NAME [OPTIONS] EXPR")
        .examples(
            "  patois explain -d piklib '[2+\"3\"]'",
            "  patois explain -d betty --json '1 + 2 * 3'");
  }

  @Override
  int show(Language language, Source source, Environment environment, Console console)
      throws IOException {
    Explanation explanation = Explanation.of(language, source, environment);
    Attempt attempt = explanation.attempt();
    console
        .out()
        .write(json.get() ? explanation.json() + "\n" : explanation.text(console.palette()));
    if (attempt.failed() && !json.get()) {
      console.report(
          attempt.errors().isEmpty()
              ? source.name() + ": limit error: " + attempt.outcome().message() + "\n"
              : Errors.render(attempt.errors()));
    }
    return attempt.failed() ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
  }
}
