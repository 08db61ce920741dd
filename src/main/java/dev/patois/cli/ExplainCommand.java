package dev.patois.cli;

import dev.patois.engine.Language;
import dev.patois.inspect.Attempt;
import dev.patois.inspect.Explanation;
import dev.patois.runtime.Environment;
import dev.patois.source.Source;
import java.io.IOException;
import picocli.CommandLine.Command;

/** {@code patois explain}. */
@Command(
    description = {
      "Show each step of an evaluation.",
      "The tree has the operands with their types, each cast, the result, and the module whose rule applied."
    },
    customSynopsis = "patois explain -d NAME [OPTIONS] EXPR",
    footer = {
      "  patois explain -d piklib '[2+\"3\"]'",
      "  patois explain -d betty --json '1 + 2 * 3'"
    })
final class ExplainCommand extends InspectingCommand {
  @Override
  int show(Language language, Source source, Environment environment, Console console)
      throws IOException {
    Explanation explanation = Explanation.of(language, source, environment);
    Attempt attempt = explanation.attempt();
    console.out().write(json ? explanation.json() + "\n" : explanation.text(console.palette()));
    if (attempt.failed() && !json) {
      console.report(
          attempt.errors().isEmpty()
              ? source.name() + ": limit error: " + attempt.outcome().message() + "\n"
              : Errors.render(attempt.errors()));
    }
    return attempt.failed() ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
  }
}
