package dev.patois;

import dev.patois.engine.Answer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a run came to. It belongs to the thread that made the run. */
public final class Result {
  private final Answer answer;

  Result(Answer answer) {
    this.answer = answer;
  }

  /**
   * The value for Java: an Integer, Double, BigDecimal, String, Character, Boolean, List or Map, or
   * null for no value.
   */
  public @Nullable Object value() {
    return PatoisException.from(answer::plain);
  }

  /** The dialect's name for the value's type. */
  public String type() {
    return PatoisException.from(answer::type);
  }

  /** The value as {@code patois eval} shows it. */
  public String text() {
    return PatoisException.from(answer::text);
  }

  /**
   * A global variable as the run left it, converted like {@link #value}. It is null if the script
   * never mentions the name, or there is no such variable.
   */
  public @Nullable Object variable(String name) {
    return PatoisException.from(() -> answer.variable(name));
  }

  /**
   * Calls a function that the script has defined, with the run's streams and limits. Steps and time
   * count afresh, and the global variables carry over from one call to the next.
   *
   * @throws PatoisException if there is no such function, or it fails
   */
  public Result call(String function, @Nullable Object... arguments) {
    return PatoisException.from(() -> new Result(answer.call(function, Arrays.asList(arguments))));
  }

  @Override
  public String toString() {
    return "result of type " + type();
  }
}
