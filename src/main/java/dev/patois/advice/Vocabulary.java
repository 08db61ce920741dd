package dev.patois.advice;

import dev.patois.editing.Bindings;
import dev.patois.editing.Keywords;
import dev.patois.language.Draft;
import dev.patois.language.LanguageProvider;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** The words of a language, and how to speak of one that should stand for another. */
public final class Vocabulary {
  private static final Map<LanguageProvider, Set<String>> KEYWORDS = new ConcurrentHashMap<>();

  private Vocabulary() {}

  public static Set<String> keywords(Draft draft) {
    return KEYWORDS.computeIfAbsent(draft.provider(), Vocabulary::keywords);
  }

  private static Set<String> keywords(LanguageProvider provider) {
    Set<String> words = new TreeSet<>();
    for (Lexer lexer : provider.editor().lexers()) {
      Keywords.of(lexer).values().forEach(words::addAll);
    }
    return words;
  }

  /** The names of a program, each linked to its definition. */
  public static Bindings bindings(Draft draft) {
    Span whole = draft.source().span(0, draft.source().text().length());
    return new Bindings(draft.tree(), whole, draft.names(), draft.provider().editor());
  }

  /** A word in capitals, or with a capital, if the model is. */
  public static String inCaseOf(String model, String word) {
    if (!Character.isUpperCase(model.charAt(0))) {
      return word;
    }
    int capitals =
        model.length() > 1 && model.equals(model.toUpperCase(Locale.ROOT)) ? word.length() : 1;
    return word.substring(0, capitals).toUpperCase(Locale.ROOT) + word.substring(capitals);
  }

  /** A name whose first word is a slip away from a keyword, with the keyword in its place. */
  public static @Nullable String withKeyword(String name, Draft draft) {
    String first = name.split(" ", 2)[0];
    Set<String> keywords = keywords(draft);
    List<String> near =
        first.length() > 2 && !keywords.contains(draft.names().fold(first))
            ? Wording.near(first, keywords)
            : List.of();
    // A short word is a slip away from too many, so it must keep its letters and its start.
    int most = Wording.ONE_SLIP - (first.length() > 3 ? 1 : 2);
    return near.isEmpty() || Wording.remoteness(first, near.get(0)) > most
        ? null
        : inCaseOf(first, near.get(0)) + name.substring(first.length());
  }

  public static String replace(String written, String meant) {
    return "write " + Wording.quote(meant) + " in place of " + Wording.quote(written);
  }
}
