package dev.patois.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement, or another construct that keywords make. Hover, {@code :help} and the reference all
 * read it.
 *
 * @param usage how it is written. Capitals stand for what the user fills in, and brackets for what
 *     may be left out
 * @param summary one line that says what it does. It is empty if a built-in's declaration says that
 * @param builtin the built-in that it calls, if it is no more than that call
 * @param keywords the words that lead to it. Their aliases come from the lexer
 */
public record Form(String usage, String summary, @Nullable String builtin, List<String> keywords) {
  public Form {
    keywords = List.copyOf(keywords);
  }

  public static Form of(String usage, String summary, String... keywords) {
    return new Form(usage, summary, null, List.of(keywords));
  }

  /** The way to write a call of a built-in that has no name of its own in the source. */
  public static Form calling(String builtin, String usage, String... keywords) {
    return new Form(usage, "", builtin, List.of(keywords));
  }
}
