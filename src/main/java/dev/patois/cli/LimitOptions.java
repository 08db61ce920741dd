package dev.patois.cli;

import static java.util.Objects.requireNonNullElse;

import dev.patois.runtime.Limits;
import dev.patois.source.Wording;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that bound a source and its run. */
final class LimitOptions {
  @Option(
      names = "--max-steps",
      paramLabel = "N",
      converter = Count.class,
      description = "Stop a script after this many steps.")
  private @Nullable Long maxSteps;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Stop a script after this long, such as 2 or 0.5.")
  private @Nullable Duration timeout;

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      converter = Size.class,
      description = "Allow this many calls in progress at once.")
  private @Nullable Integer maxDepth;

  @Option(
      names = "--max-value-size",
      paramLabel = "N",
      converter = Size.class,
      description = "Allow this many items in one string or list.")
  private @Nullable Integer maxValueSize;

  @Option(
      names = "--max-source-size",
      paramLabel = "N",
      converter = Size.class,
      description = "Allow this many characters in a source.")
  private @Nullable Integer maxSourceSize;

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      converter = Size.class,
      description = "Allow this many levels of brackets and blocks.")
  private @Nullable Integer maxNesting;

  Limits limits() {
    return over(Limits.DEFAULT);
  }

  /** The given limits, but for those that the options set. */
  Limits over(Limits defaults) {
    return new Limits(
        requireNonNullElse(maxSteps, defaults.maxSteps()),
        timeout == null ? defaults.timeout() : timeout,
        requireNonNullElse(maxDepth, defaults.maxDepth()),
        requireNonNullElse(maxValueSize, defaults.maxValueSize()),
        requireNonNullElse(maxSourceSize, defaults.maxSourceSize()),
        requireNonNullElse(maxNesting, defaults.maxNesting()));
  }

  /** A whole number above zero. */
  static final class Count implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      if (!text.matches("0*[1-9][0-9]*")) {
        throw new TypeConversionException(Wording.quote(text) + " is not a whole number above 0");
      }
      return atMostLong(new BigDecimal(text));
    }
  }

  /** A count of things in memory, where there is never room for more than the largest int. */
  static final class Size implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) Math.min(new Count().convert(text), Integer.MAX_VALUE);
    }
  }

  /** A number of seconds above zero. */
  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      if (!text.matches("[0-9]*\\.?[0-9]+") || new BigDecimal(text).signum() == 0) {
        throw new TypeConversionException(
            Wording.quote(text) + " is not a number of seconds above 0");
      }
      return Duration.ofNanos(Math.max(1, atMostLong(new BigDecimal(text).movePointRight(9))));
    }
  }

  /** No run lasts long enough to tell a larger limit from the largest long. */
  private static long atMostLong(BigDecimal number) {
    return number.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
  }
}
