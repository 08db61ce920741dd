package dev.patois.cli.commands;

import dev.patois.cli.console.Console;
import dev.patois.cli.console.Errors;
import dev.patois.cli.console.ExitStatus;
import dev.patois.cli.console.InputLines;
import dev.patois.cli.options.DialectOptions;
import dev.patois.cli.options.EncodingOptions;
import dev.patois.cli.options.ExpressionArgument;
import dev.patois.cli.options.Given;
import dev.patois.cli.options.LimitOptions;
import dev.patois.cli.options.VariableOptions;
import dev.patois.engine.DialectComment;
import dev.patois.engine.Language;
import dev.patois.outcome.Capture;
import dev.patois.outcome.Outcome;
import dev.patois.runtime.host.Environment;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Source;
import java.io.IOException;
import java.util.function.UnaryOperator;
import picocli.CommandLine;

/** {@code patois eval}. */
public final class EvalCommand extends Subcommand {
  private final DialectOptions dialect = new DialectOptions(usage);
  private final VariableOptions variables = new VariableOptions(usage);
  private final LimitOptions limits = new LimitOptions(usage);
  private final EncodingOptions encoding = new EncodingOptions(usage);
  private final ExpressionArgument expression = new ExpressionArgument(usage);

  private final Given<Boolean> json =
      usage.flag("--json", "Print each outcome, or error, as one line of JSON.");

  public EvalCommand() {
    usage
        .description(
            "Print the value of an expression.",
            "Statements print only what they return. With no EXPR, read one expression a line from"
                + " standard input, and go on after an error.")
        .synopsis("patois eval -d NAME [OPTIONS] [EXPR]")
        .examples(
            "  patois eval -d rockstar '\"ab\" times 3'",
            "  patois eval -d piklib --var A=2 --var B='\"3\"' '[A+B]'",
            "  patois eval -d betty --json < expressions.txt");
  }

  @Override
  public void configure(CommandLine parser) {
    ExpressionArgument.allowIn(parser);
  }

  @Override
  public int run(Console console) throws IOException {
    Source given = expression.source();
    Language language =
        given == null
            ? dialect.languageOfInput(encoding, console)
            : dialect.languageOf(given, console);
    Environment streams = given == null ? console.printing() : console.interactive();
    Environment environment = streams.withVariables(variables.values());
    Evaluation evaluation =
        new Evaluation(language, environment, limits.limits(), console, json.get());
    if (given != null) {
      return evaluation.print(given, unmoved -> unmoved);
    }
    int status = ExitStatus.SUCCESS;
    InputLines lines = new InputLines(console.in(), language, encoding.charset(), limits.limits());
    boolean atStart = !dialect.isGiven();
    for (Source line = lines.next(); line != null; line = lines.next()) {
      atStart = atStart && DialectComment.isHeading(line, language);
      if (atStart) {
        continue;
      }
      status = Math.max(status, evaluation.print(line, lines::placed));
      // The writer of the input may be waiting for this answer.
      console.flush();
    }
    return status;
  }

  /** What all the expressions of one command share. */
  private record Evaluation(
      Language language, Environment environment, Limits limits, Console console, boolean json) {

    /** Prints the outcome of one expression, and gives its exit status. */
    int print(Source source, UnaryOperator<Diagnostic> place) throws IOException {
      return json ? printJson(source, place) : printText(source, place);
    }

    private int printText(Source source, UnaryOperator<Diagnostic> place) throws IOException {
      try {
        String text = evaluate(source, environment).text();
        if (text != null) {
          console.out().append(text).append('\n');
        }
        return ExitStatus.SUCCESS;
      } catch (Failure failure) {
        console.report(Errors.render(failure.diagnostics().stream().map(place).toList()));
        return ExitStatus.FAILURE;
      }
    }

    private int printJson(Source source, UnaryOperator<Diagnostic> place) throws IOException {
      Capture output = new Capture();
      Outcome outcome;
      try {
        outcome = output.during(() -> evaluate(source, environment.withOutput(output)));
      } catch (Failure failure) {
        outcome = Outcome.failure(place.apply(failure.first()));
      }
      String printed = output.text();
      console.out().write((printed.isEmpty() ? outcome : outcome.withStdout(printed)).toJson());
      console.out().write('\n');
      return outcome.error() == null ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
    }

    private Outcome evaluate(Source source, Environment given) {
      return Outcome.shown(language.compileFormula(source, limits).run(given.withLimits(limits)));
    }
  }
}
