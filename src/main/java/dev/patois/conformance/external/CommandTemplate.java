package dev.patois.conformance.external;

import dev.patois.conformance.suite.Case;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The command that runs one case. It is split once, so no file name can add a word to it. */
public record CommandTemplate(List<String> words) {
  private static final String FILE = "{file}";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{file}|\\{dialect}");

  public CommandTemplate {
    words = List.copyOf(words);
  }

  /** Reads a command, and refuses one that could never run a case. */
  public static CommandTemplate parse(String command) {
    if (split(command).stream().noneMatch(word -> word.contains(FILE))) {
      throw new InputException("the command needs " + FILE + ", where the case's file goes");
    }
    return new CommandTemplate(runnable(command));
  }

  /** The words of a command whose program exists. */
  static List<String> runnable(String command) {
    List<String> words = split(command);
    if (words.isEmpty()) {
      throw new InputException("the command is empty");
    }
    if (!isProgram(words.get(0))) {
      throw new InputException(
          "the command cannot run: " + Wording.quote(words.get(0)) + " is not an executable file");
    }
    return words;
  }

  /** The words for one case. Its arguments come last, exactly as they are. */
  List<String> fill(Path file, Case testCase) {
    List<String> filled = new ArrayList<>();
    for (String word : words) {
      filled.add(
          PLACEHOLDER
              .matcher(word)
              .replaceAll(
                  found ->
                      Matcher.quoteReplacement(
                          found.group().equals(FILE) ? file.toString() : testCase.dialect())));
    }
    filled.addAll(testCase.arguments());
    return filled;
  }

  /** Splits by a POSIX shell's rules for quotes and backslashes, and expands nothing. */
  static List<String> split(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    for (int i = 0; i < command.length(); i++) {
      char c = command.charAt(i);
      boolean separates = quote == 0 && Character.isWhitespace(c);
      if (separates) {
        if (inWord) {
          words.add(word.toString());
          word.setLength(0);
        }
      } else if (c == '\\' && i + 1 < command.length() && escapes(quote, command.charAt(i + 1))) {
        word.append(command.charAt(++i));
      } else if (quote == 0 && (c == '\'' || c == '"')) {
        quote = c;
      } else if (c == quote) {
        quote = 0;
      } else {
        word.append(c);
      }
      inWord = !separates;
    }
    if (quote != 0) {
      throw new InputException("the command opens a quote with " + quote + " and never closes it");
    }
    if (inWord) {
      words.add(word.toString());
    }
    return words;
  }

  private static boolean escapes(char quote, char next) {
    return quote == 0 || (quote == '"' && "\"\\$`".indexOf(next) >= 0);
  }

  /** Whether a word is the path of a program, or the name of one on the {@code PATH}. */
  static boolean isProgram(String word) {
    if (new File(word).getParent() != null) {
      return isExecutable(new File(word));
    }
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      if (isExecutable(new File(folder.isEmpty() ? "." : folder, word))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isExecutable(File file) {
    return (file.isFile() && file.canExecute())
        || (File.separatorChar == '\\' && new File(file + ".exe").isFile());
  }
}
