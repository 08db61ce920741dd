package dev.patois.cli.options;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest command lines, since loading picocli takes longer than a small program runs.
 * These are options with their texts, and then parameters, none of which starts with a dash. All
 * else is left to picocli.
 */
final class PlainWords {
  private PlainWords() {}

  /** Gives every argument its value and answers true, or else changes nothing. */
  static boolean read(List<String> words, List<Given<?>> arguments) {
    Map<Given<?>, Object> values = new IdentityHashMap<>();
    int next = 0;
    for (; next + 1 < words.size() && words.get(next).startsWith("-"); next += 2) {
      Given<?> option = named(words.get(next), arguments);
      Object value =
          option == null || option.isList() ? null : convert(words.get(next + 1), option);
      if (value == null || values.put(option, value) != null) {
        return false;
      }
    }
    for (Given<?> parameter : arguments) {
      if (!parameter.names.isEmpty()) {
        continue;
      }
      List<Object> taken = new ArrayList<>();
      while (next < words.size() && (parameter.isList() || taken.isEmpty())) {
        Object value = convert(words.get(next++), parameter);
        if (value == null) {
          return false;
        }
        taken.add(value);
      }
      if (!taken.isEmpty()) {
        values.put(parameter, parameter.isList() ? taken : taken.get(0));
      } else if (parameter.isRequired) {
        return false;
      }
    }
    if (next == words.size()) {
      values.forEach(Given::set);
    }
    return next == words.size();
  }

  static @Nullable Given<?> named(String name, List<Given<?>> arguments) {
    for (Given<?> option : arguments) {
      if (option.names.contains(name)) {
        return option;
      }
    }
    return null;
  }

  private static @Nullable Object convert(String word, Given<?> argument) {
    if (word.startsWith("-")) {
      return null;
    }
    try {
      return argument.plainType == Path.class
          ? Path.of(word)
          : argument.plainType == String.class ? word : null;
    } catch (InvalidPathException refused) {
      return null;
    }
  }
}
