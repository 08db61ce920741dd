package dev.patois.engine;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Kind;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.Parse;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** Reads sources with one front end, within limits. */
public record Syntax(FrontEnd frontEnd, Platform platform, Language language) {
  /** What could be read of a source, and the parse that holds its errors and its tokens. */
  public record Reading(
      Program program, Parse parse, Syntax syntax, Limits limits, Function<Parse, Program> reader) {
    /** The program, if there was no error. Otherwise it fails, with the language's advice. */
    public Program whole() {
      if (!parse.errors().isEmpty()) {
        throw new Failure(new Consultation(syntax.language, this).syntaxErrors());
      }
      return program;
    }

    /** Another source, read as this one was. */
    Reading again(Source other) {
      // Only a program whose first line was passed over is read from a text other than its own.
      boolean isAsWritten = parse.source().span(0, 0).source() == parse.source();
      return isAsWritten ? syntax.read(other, limits, reader) : syntax.program(other, limits);
    }

    /** This reading if it has no error, and otherwise whichever of the two got further. */
    Reading orFurther(Reading other) {
      return other.firstError() > firstError() ? other : this;
    }

    private int firstError() {
      List<Diagnostic> errors = parse.errors();
      return errors.isEmpty() ? Integer.MAX_VALUE : errors.get(0).span().start();
    }
  }

  /** Reads a whole source. A first line that starts with {@code #!} is no error in any language. */
  public Reading program(Source source, Limits limits) {
    Reading reading = read(source, limits, frontEnd::program);
    int length = source.text().startsWith("#!") ? source.line(1).length() : 0;
    if (reading.firstError() >= length) {
      return reading;
    }
    String blanked = " ".repeat(length) + source.text().substring(length);
    return read(source.derive(blanked, IntUnaryOperator.identity()), limits, frontEnd::program);
  }

  /** Reads one expression and nothing else. */
  public Reading expression(Source source, Limits limits) {
    return read(
        source, limits, parse -> new Program(frontEnd.formula(parse), Program.Result.EXPRESSION));
  }

  /** Reads an expression, or else statements. If it is neither, the reading that got further. */
  public Reading formula(Source source, Limits limits) {
    Reading expression = expression(source, limits);
    return expression.parse.errors().isEmpty()
        ? expression
        : expression.orFurther(program(source, limits));
  }

  /** Reads statements that other inputs may follow. */
  public Reading input(Source source, Limits limits) {
    return read(source, limits, frontEnd::input);
  }

  Node fragment(Source source, Limits limits) {
    Reading made =
        read(
            source, limits, parse -> new Program(frontEnd.fragment(parse), Program.Result.NOTHING));
    // Nobody typed this text as it stands, so there is no advice on it.
    if (!made.parse.errors().isEmpty()) {
      throw new Failure(made.parse.errors());
    }
    return made.program.body();
  }

  /** The error for a source over the size limit, of which only the name need be known. */
  public static Failure tooLong(Source source, Limits limits) {
    String most = Wording.count(limits.maxSourceSize(), "character");
    return new Failure(
        new Diagnostic(Kind.LIMIT, source.span(0, 0), "the source is longer than " + most));
  }

  private Reading read(Source source, Limits limits, Function<Parse, Program> reader) {
    Span start = source.span(0, 0);
    if (source.text().length() > limits.maxSourceSize()) {
      throw tooLong(source, limits);
    }
    return Guard.compile(
        start,
        platform,
        () -> {
          Parse parse = new Parse(source, limits.maxNesting());
          Program program = reader.apply(parse);
          parse.checkDepth(program.body());
          return new Reading(program, parse, this, limits, reader);
        });
  }
}
