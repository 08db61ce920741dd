package dev.patois.cli.options;

import dev.patois.runtime.meter.Limits;
import dev.patois.source.Wording;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The options that bound a source and its run. */
public final class LimitOptions {
  private final Given<Long> maxSteps;

  private final Given<Duration> timeout;

  private final Given<Integer> maxDepth;

  private final Given<Integer> maxValueSize;

  private final Given<Integer> maxSourceSize;

  private final Given<Integer> maxNesting;
  private final Given<Long> maxMemory;

  public LimitOptions(Usage usage) {
    maxSteps =
        usage.option(
            "--max-steps N", Long.class, new Count(), "Stop a script after this many steps.");
    timeout =
        usage.option(
            "--timeout SECONDS",
            Duration.class,
            new Seconds(),
            "Stop a script after this long, such as 2 or 0.5.");
    maxDepth =
        usage.option(
            "--max-depth N",
            Integer.class,
            new Size(),
            "Allow this many calls in progress at once.");
    maxValueSize =
        usage.option(
            "--max-value-size N",
            Integer.class,
            new Size(),
            "Allow this many items in one string or list.");
    maxMemory =
        usage.option(
            "--max-memory BYTES",
            Long.class,
            new Bytes(),
            "Let a script hold this much at once, such as 500k, 64m or 2g.");
    maxSourceSize =
        usage.option(
            "--max-source-size N",
            Integer.class,
            new Size(),
            "Allow this many characters in a source.");
    maxNesting =
        usage.option(
            "--max-nesting N",
            Integer.class,
            new Size(),
            "Allow this many levels of brackets and blocks.");
  }

  public Limits limits() {
    return over(Limits.DEFAULT);
  }

  /** The given limits, but for those that the options set. */
  public Limits over(Limits defaults) {
    return new Limits(
        maxSteps.or(defaults.maxSteps()),
        timeout.isAbsent() ? defaults.timeout() : timeout.get(),
        maxDepth.or(defaults.maxDepth()),
        maxValueSize.or(defaults.maxValueSize()),
        maxSourceSize.or(defaults.maxSourceSize()),
        maxNesting.or(defaults.maxNesting()),
        maxMemory.or(defaults.maxMemory()));
  }

  /** A whole number above zero. */
  public static final class Count implements ITypeConverter<Long> {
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

  /** A number of bytes above zero, perhaps with k, m or g for a power of 1,024. */
  static final class Bytes implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      Matcher parts = Pattern.compile("(?i)(0*[1-9][0-9]*) ?(?:([kmg])(?:i?b)?|b)?").matcher(text);
      if (!parts.matches()) {
        throw new TypeConversionException(
            Wording.quote(text) + " is not a size above 0, such as 500000 or 64m");
      }
      int power =
          parts.group(2) == null ? 0 : 1 + "kmg".indexOf(parts.group(2).toLowerCase(Locale.ROOT));
      return atMostLong(
          new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(1L << 10 * power)));
    }
  }

  /** A number of seconds above zero. */
  public static final class Seconds implements ITypeConverter<Duration> {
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
