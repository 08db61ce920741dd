package dev.patois.advice;

import dev.patois.editing.Keywords;
import dev.patois.language.Draft;
import dev.patois.language.LanguageProvider;
import dev.patois.source.Wording;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.antlr.v4.runtime.Lexer;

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

  /** A word in capitals, or with a capital, if the model is. */
  public static String inCaseOf(String model, String word) {
    if (!Character.isUpperCase(model.charAt(0))) {
      return word;
    }
    int capitals =
        model.length() > 1 && model.equals(model.toUpperCase(Locale.ROOT)) ? word.length() : 1;
    return word.substring(0, capitals).toUpperCase(Locale.ROOT) + word.substring(capitals);
  }

  public static String replace(String written, String meant) {
    return "write " + Wording.quote(meant) + " in place of " + Wording.quote(written);
  }
}
