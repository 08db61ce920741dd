package dev.patois.advice;

import dev.patois.language.Draft;
import dev.patois.source.Diagnostic;
import dev.patois.source.Edit;
import dev.patois.source.Warning;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The cures for a language's runtime errors, each known by a pattern on the message. */
public final class RuntimeCures {
  private static final Pattern ABOUT_A_NAME =
      Pattern.compile("unknown name|no built-in|never (been )?set|cannot call|not a function");
  private static final Pattern SUGGESTION =
      Pattern.compile("'([^']+)'[^']*; did you mean '([^']+)'\\?");

  private static final Pattern BLAMED = Pattern.compile("'([^']+)' is [^']*until it is set");
  private static final Pattern VARIANT =
      Pattern.compile("no (?:built-in|method).*; that works in ([\\w-]+)");

  private final Map<Pattern, String> cures = new LinkedHashMap<>();
  private final @Nullable UnsetNames names;

  public RuntimeCures(@Nullable UnsetNames names) {
    this.names = names;
  }

  public RuntimeCures add(String message, String help) {
    cures.put(Pattern.compile(message), help);
    return this;
  }

  /** The warning for the name that an error is at, or that its message blames on the same line. */
  private static @Nullable Warning unset(Diagnostic error, Draft draft, UnsetNames names) {
    Matcher blamed = BLAMED.matcher(error.message());
    if (blamed.find()) {
      int line = error.span().line();
      int column = draft.source().line(line).indexOf(blamed.group(1));
      return column < 0 ? null : names.at(draft, draft.source().startOfLine(line) + column);
    }
    return ABOUT_A_NAME.matcher(error.message()).find()
        ? names.at(draft, error.span().start())
        : null;
  }

  public Diagnostic cure(Diagnostic error, Draft draft) {
    String message = error.message();
    Matcher variant = VARIANT.matcher(message);
    if (variant.find()) {
      return error.cured("choose that dialect, with '-d " + variant.group(1) + "'");
    }
    // At a prompt, the error may be in a function of an earlier input.
    boolean isInDraft = error.span().source() == draft.source();
    Warning unset = names != null && isInDraft ? unset(error, draft, names) : null;
    if (unset != null && (!unset.edits().isEmpty() || names != null && names.knows(unset))) {
      return error.cured(Objects.requireNonNull(unset.help()), unset.edits().toArray(new Edit[0]));
    }
    if (unset != null && !message.contains("did you mean")) {
      return error.cured(Objects.requireNonNull(unset.help()));
    }
    for (Map.Entry<Pattern, String> cure : cures.entrySet()) {
      if (cure.getKey().matcher(message).find()) {
        return error.cured(cure.getValue());
      }
    }
    Matcher near = SUGGESTION.matcher(message);
    if (near.find()) {
      return error.cured(Vocabulary.replace(near.group(1), near.group(2)));
    }
    return error;
  }
}
