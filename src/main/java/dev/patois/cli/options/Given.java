package dev.patois.cli.options;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;

/** An option or a parameter, which has its value once the command line has been read. */
public final class Given<T> {
  /** The names of an option. A parameter has none. */
  final List<String> names;

  /** The type of its value or values, unless only picocli can read them. */
  final @Nullable Class<?> plainType;

  final boolean isRequired;
  private final Supplier<ArgSpec> declaration;
  private @Nullable ArgSpec declared;
  private @Nullable Object value;

  Given(
      List<String> names,
      @Nullable Class<?> plainType,
      boolean isRequired,
      @Nullable Object initial,
      Supplier<ArgSpec> declaration) {
    this.names = names;
    this.plainType = plainType;
    this.isRequired = isRequired;
    this.value = initial;
    this.declaration = declaration;
  }

  /** Hands it over to picocli, which keeps its value from now on. */
  ArgSpec declare() {
    declared = declaration.get();
    return declared;
  }

  boolean isList() {
    return value instanceof List;
  }

  void set(Object plain) {
    value = plain;
  }

  /** The value, or null if it was left out. */
  @SuppressWarnings("unchecked") // It was declared with this type.
  @Nullable T orNull() {
    return declared == null ? (T) value : declared.getValue();
  }

  public boolean isPresent() {
    return orNull() != null;
  }

  public boolean isAbsent() {
    return orNull() == null;
  }

  public T or(T fallback) {
    T given = orNull();
    return given == null ? fallback : given;
  }

  /** The value of what is present, as a flag, a list or a required parameter always is. */
  public T get() {
    return Objects.requireNonNull(orNull());
  }
}
